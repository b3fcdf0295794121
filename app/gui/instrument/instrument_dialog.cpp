#include "gui/instrument/instrument_dialog.h"

#include "base/tr.h"
#include "gui/common/banner.h"
#include "gui/common/forms.h"
#include "gui/common/widgets.h"
#include "gui/instrument/endpoint_editor.h"
#include "gui/instrument/model_picker.h"
#include "gui/instrument/settings_editor.h"
#include "gui/line/line_test_page.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QGroupBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace etalon::gui {

InstrumentDialog::InstrumentDialog(Workspace& workspace, const LiveInstrument* instrument,
                                   const LiveLine* line, QWidget* parent)
    : QDialog(parent), workspace_(&workspace),
      entry_(instrument != nullptr ? instrument->entry() : InstrumentEntry()),
      tag_(new QLineEdit(entry_.tag)), location_(new QLineEdit(entry_.location)),
      serialNumber_(new QLineEdit(entry_.serialNumber)), problem_(new Banner("problem")),
      check_(makeButton(Tr::tr("Test the connection"), "testConnection", "connection"))
{
    setWindowTitle(instrument != nullptr ? Tr::tr("Instrument properties") : Tr::tr("Add an instrument"));
    auto* linkBox = new QGroupBox(Tr::tr("How to reach it"));
    auto* linkForm = new QFormLayout(linkBox);
    endpoint_ = new EndpointEditor(linkForm);
    settings_ = new SettingsEditor(linkForm);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    accept_ = buttons->button(QDialogButtonBox::Ok);
    accept_->setObjectName("saveInstrument");
    auto* bottom = new QHBoxLayout;
    bottom->addWidget(check_);
    bottom->addWidget(buttons, 1);

    auto* boxes = new QHBoxLayout;
    boxes->addWidget(makeIdentityBox(), 1);
    boxes->addWidget(linkBox, 1);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(boxes, 1);
    layout->addWidget(makeLabel(
        instrument != nullptr
            ? Tr::tr("These settings must match the instrument's. To change its own address or speed, use "
                     "Parameters.")
            : Tr::tr("The line settings offered are those with which the instrument leaves the factory.")));
    layout->addWidget(problem_);
    layout->addLayout(bottom);

    connect(buttons, &QDialogButtonBox::accepted, this, &InstrumentDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &InstrumentDialog::reject);
    connect(model_, &ModelPicker::changed, this, &InstrumentDialog::showFactorySettings);
    connect(endpoint_, &EndpointEditor::kindChanged, this, &InstrumentDialog::offerProtocols);
    connect(check_, &QPushButton::clicked, this, [this] {
        addsOnAnswer_ = false;
        if (const auto placement = typedPlacement())
            checkConnectionOf(*placement);
    });
    if (instrument != nullptr)
        endpoint_->setEndpoint(instrument->line().entry().endpoint);
    showFactorySettings();
    if (instrument != nullptr)
        settings_->setSettings(entry_.settings);
    else
        endpoint_->offer(line != nullptr && !line->bench() ? std::optional(line->entry().endpoint)
                                                           : std::nullopt);

    watchFields(linkBox, this, [this] { forgetCheck(); });
    connect(model_, &ModelPicker::changed, this, &InstrumentDialog::forgetCheck);
    forgetCheck();
    resize(fontMetrics().averageCharWidth() * 125, sizeHint().height());
}

QWidget* InstrumentDialog::makeIdentityBox()
{
    tag_->setObjectName("tag");
    tag_->setPlaceholderText("TT-101");
    location_->setObjectName("location");
    serialNumber_->setObjectName("serialNumber");
    for (QLineEdit* edit : {tag_, location_, serialNumber_})
        edit->setMaxLength(200);

    auto* box = new QGroupBox(Tr::tr("Instrument"));
    auto* form = new QFormLayout(box);
    model_ = new ModelPicker(form, workspace_->catalog().plugins(), entry_.device);
    form->addRow(Tr::tr("Tag"), tag_);
    form->addRow(Tr::tr("Location"), location_);
    form->addRow(Tr::tr("Serial number"), serialNumber_);
    return box;
}

PluginPtr InstrumentDialog::plugin() const
{
    return model_->plugin();
}

void InstrumentDialog::showFactorySettings()
{
    settings_->offer(endpoint_->kind(), plugin()->protocols);
    settings_->setSettings(plugin()->line);
    endpoint_->suggestPort(plugin()->line.protocol);
    // Where the protocol is only a matter of wiring, the medium chooses it and not the plugin.
    offerProtocols();
}

void InstrumentDialog::offerProtocols()
{
    settings_->offer(endpoint_->kind(), plugin()->protocols);
    if (endpoint_->kind() != Endpoint::Kind::Socket)
        return;
    // The usual port is for the network form. A gateway that the project knows may pass serial frames
    // instead.
    settings_->suggest(networkFormOf(plugin()->line.protocol));
    const auto typed = endpoint_->endpoint();
    for (const LiveInstrument* other : workspace_->instruments()) {
        if (typed && other->line().entry().endpoint == *typed)
            settings_->suggest(other->entry().settings.protocol);
    }
}

std::optional<InstrumentDialog::Placement> InstrumentDialog::typedPlacement()
{
    InstrumentEntry entry = entry_;
    entry.device = plugin()->id;
    if (entry.device != entry_.device)
        entry.simulator.clear();
    entry.tag = tag_->text().trimmed();
    entry.location = location_->text().trimmed();
    entry.serialNumber = serialNumber_->text().trimmed();
    const auto settings = settings_->settings();
    const auto endpoint = endpoint_->endpoint();
    if (!settings || !endpoint) {
        problem_->say(Tone::Bad, (settings ? endpoint.error() : settings.error()).text());
        return std::nullopt;
    }
    entry.settings = *settings;
    return Placement{*endpoint, entry};
}

void InstrumentDialog::forgetCheck()
{
    ++checks_;
    checked_ = false;
    problem_->clear();
    check_->setVisible(endpoint_->kind() != Endpoint::Kind::Simulated);
    check_->setEnabled(true);
    accept_->setText(entry_.id.isEmpty() ? Tr::tr("Add") : Tr::tr("Save"));
}

void InstrumentDialog::checkConnectionOf(const Placement& placement)
{
    checked_ = true;
    check_->setEnabled(false);
    problem_->say(Tone::Note, Tr::tr("Calling the instrument…"));
    if (entry_.id.isEmpty())
        accept_->setText(Tr::tr("Add anyway"));
    const auto job = [expected = plugin(), known = workspace_->catalog().plugins(),
                      at = placement.entry.settings](Channel& channel) {
        return checkConnection(expected, known, channel, at);
    };
    workspace_->lineAt(placement.endpoint)
        .worker()
        .runOnChannel(job, this, [this, own = ++checks_](const ConnectionCheck& check) {
            if (own == checks_ && isVisible() && !saving_)
                showCheck(check);
        });
}

void InstrumentDialog::showCheck(const ConnectionCheck& check)
{
    check_->setEnabled(true);
    problem_->say(toneOf(check), check.text);
    if (check.verdict != ConnectionCheck::Verdict::Answers || !entry_.id.isEmpty())
        return;
    accept_->setText(Tr::tr("Add"));
    if (addsOnAnswer_)
        accept();
}

void InstrumentDialog::accept()
{
    const auto placement = typedPlacement();
    if (!placement || saving_)
        return;
    // An address that the project has already is refused by saving, and there is no point in calling it.
    addsOnAnswer_ =
        !checked_ && entry_.id.isEmpty() && placement->endpoint.kind != Endpoint::Kind::Simulated &&
        workspace_->findAt(workspace_->lineAt(placement->endpoint), placement->entry.settings) == nullptr;
    if (addsOnAnswer_)
        checkConnectionOf(*placement);
    else
        save(*placement);
}

void InstrumentDialog::save(const Placement& placement)
{
    saving_ = true;
    check_->setEnabled(true);
    workspace_->save(placement.endpoint, placement.entry, this,
                     [this, endpoint = placement.endpoint](const Result<LiveInstrument*>& instrument) {
                         saving_ = false;
                         if (!instrument) {
                             problem_->say(Tone::Bad, instrument.error().text());
                             return;
                         }
                         EndpointEditor::remember(endpoint);
                         emit saved(*instrument);
                         QDialog::accept();
                     });
}

void InstrumentDialog::reject()
{
    if (!saving_)
        QDialog::reject();
}

} // namespace etalon::gui
