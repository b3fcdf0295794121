#include "gui/instrument/overview_page.h"

#include "base/tr.h"
#include "gui/common/pages.h"
#include "gui/common/widgets.h"
#include "gui/configuration/clone.h"
#include "gui/configuration/configuration_page.h"
#include "gui/instrument/passport_lines.h"
#include "gui/instrument/value_card.h"
#include "gui/monitoring/limits_dialog.h"
#include "gui/parameters/parameters_page.h"
#include "gui/verification/records_page.h"
#include "plugin/configuration.h"
#include "workspace/status_board.h"
#include "workspace/workspace.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QPushButton>

namespace etalon::gui {
namespace {

void addSimulatorKnobs(QBoxLayout* row, const sim::UnitPtr& unit)
{
    QLabel* title = makeLabel(Tr::tr("What if"));
    title->setWordWrap(false);
    title->setForegroundRole(QPalette::PlaceholderText);
    row->addWidget(title);
    const auto add = [&](const QString& text, const char* name, bool sim::Knobs::* knob) {
        auto* check = new QCheckBox(text);
        check->setObjectName(name);
        check->setChecked(unit->knobs().*knob);
        QObject::connect(check, &QCheckBox::toggled, [unit, knob](bool on) {
            unit->adjust([&](sim::Knobs& knobs) { knobs.*knob = on; });
        });
        row->addWidget(check);
    };
    add(Tr::tr("the cable is pulled out"), "silent", &sim::Knobs::silent);
    add(Tr::tr("the sensor breaks"), "broken", &sim::Knobs::broken);
    add(Tr::tr("the instrument is locked at its panel"), "locked", &sim::Knobs::locked);
}

/// What is seldom needed: the plugin's assumptions, folded away, and a simulator's faults.
void addOverviewFoot(QBoxLayout* page, const LiveInstrument& instrument)
{
    const Plugin& plugin = instrument.plugin();
    auto* card = new Card(plugin.fullName(), "provenance");
    card->setLines(provenanceLines(plugin));
    const QString title = plugin.assumptions.empty()
                              ? Tr::tr("Sources")
                              : Tr::tr("Sources and assumptions (%1)").arg(plugin.assumptions.size());
    auto* row = new QHBoxLayout;
    row->addWidget(makeFoldButton(title, "showAssumptions", card));
    row->addStretch();
    if (instrument.simulator())
        addSimulatorKnobs(row, instrument.simulator());
    page->addLayout(row);
    page->addWidget(card);
}

void putAtFootOfCard(Card* card, const QList<QPushButton*>& buttons)
{
    auto* row = new QHBoxLayout;
    for (QPushButton* button : buttons)
        row->addWidget(button);
    row->addStretch();
    card->body()->addLayout(row);
}

} // namespace

OverviewPage::OverviewPage(Workspace& workspace, LiveInstrument& instrument, Pages& pages)
    : workspace_(&workspace), instrument_(&instrument), value_(new ValueCard(workspace, instrument)),
      sensor_(new Card(Tr::tr("Sensor"), "sensorCard")),
      identity_(new Card(Tr::tr("Instrument"), "identityCard")),
      alarms_(new Card(Tr::tr("Alarms"), "alarmsCard")),
      verification_(new Card(Tr::tr("Verification"), "verificationCard")),
      backup_(new Card(Tr::tr("Backup"), "backupCard"))
{
    for (const Card* card : {sensor_, identity_, alarms_, verification_, backup_})
        card->body()->addStretch();
    setObjectName("overview");
    addButtons(pages);
    sensor_->setHidden(
        std::ranges::all_of(instrument.plugin().parameters, &QStringList::isEmpty, &Parameter::sensor));
    backup_->setHidden(std::ranges::none_of(instrument.plugin().parameters, isStored));
    auto* facts = new QHBoxLayout;
    facts->addWidget(sensor_, 1);
    facts->addWidget(alarms_, 1);
    auto* left = new QVBoxLayout;
    left->addWidget(value_, 1);
    left->addLayout(facts);
    auto* right = new QVBoxLayout;
    for (Card* card : {verification_, backup_, identity_})
        right->addWidget(card, 1);
    auto* columns = new QHBoxLayout;
    columns->addLayout(left, 2);
    columns->addLayout(right, 1);
    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins(8, 8, 8, 2);
    layout->setSpacing(8);
    layout->addLayout(columns, 1);
    addOverviewFoot(layout, instrument);
    scrollIn(this, content);

    connect(sensor_, &Card::lineClicked, this,
            [this](const QString& id) { goToParameter(this, id, ParameterVisit::Edit); });
    connect(value_, &ValueCard::choiceChanged, this, &OverviewPage::refresh);
    connect(&workspace.status(), &StatusBoard::changed, this, [this](const QObject* subject) {
        if (subject == instrument_ && isVisible())
            refresh();
    });
}

void OverviewPage::showEvent(QShowEvent* /*event*/)
{
    workspace_->status().readHistory(*instrument_);
    refresh();
}

void OverviewPage::addButtons(Pages& pages)
{
    QPushButton* verify = makeButton(Tr::tr("Verify…"), "verifyNow", "verify");
    QPushButton* save = makeButton(Tr::tr("Back up…"), "backUpNow", "save");
    QPushButton* clone = makeButton(Tr::tr("Clone…"), "cloneNow", "clone");
    QPushButton* limits = makeButton(Tr::tr("Limits…"), "setLimits");
    clone->setToolTip(Tr::tr("Copy its settings to other instruments of this model"));
    putAtFootOfCard(verification_, {verify});
    putAtFootOfCard(backup_, {save, clone});
    value_->head()->addSpacing(12);
    value_->head()->addWidget(limits);

    connect(verify, &QPushButton::clicked, this,
            [&pages] { qobject_cast<RecordsPage*>(pages.open("verification"))->verify(); });
    connect(save, &QPushButton::clicked, this,
            [&pages] { qobject_cast<ConfigurationPage*>(pages.open("configuration"))->backUp(); });
    connect(clone, &QPushButton::clicked, this, [this] { cloneInstrument(*workspace_, *instrument_, this); });
    connect(limits, &QPushButton::clicked, this,
            [this] { askForLimits(*workspace_, *instrument_, value_->chosen(), this); });
}

void OverviewPage::refresh()
{
    const StatusBoard& status = workspace_->status();
    value_->refresh();
    sensor_->setLines(sensorLines(*instrument_, value_->chosen()));
    identity_->setLines(identityLines(*instrument_));
    alarms_->setLines(alarmLines(*instrument_, value_->chosen(), status.marksOf(*instrument_),
                                 status.limitsOf(*instrument_)));
    const auto history = status.historyOf(*instrument_);
    if (history && *history) {
        verification_->setLines(verificationLines(**history));
        backup_->setLines(backupLines(**history));
        return;
    }
    const CardLine unknown =
        history ? CardLine{{}, history->error().message, "warning"} : CardLine{{}, "…", "idle"};
    verification_->setLines({unknown});
    backup_->setLines({unknown});
}

} // namespace etalon::gui
