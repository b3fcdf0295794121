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
#include "workspace/status_board.h"
#include "workspace/workspace.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QPushButton>

namespace etalon::gui {
namespace {

QWidget* makeSimulatorCard(const sim::UnitPtr& unit)
{
    auto* card = new Card(Tr::tr("See what happens when…"), "simulatorCard");
    card->body()->setSpacing(2);
    const auto add = [&](const QString& text, const char* name, bool sim::Knobs::* knob) {
        auto* check = new QCheckBox(text);
        check->setObjectName(name);
        check->setChecked(unit->knobs().*knob);
        QObject::connect(check, &QCheckBox::toggled, [unit, knob](bool on) {
            unit->adjust([&](sim::Knobs& knobs) { knobs.*knob = on; });
        });
        card->body()->addWidget(check);
    };
    add(Tr::tr("the cable is pulled out"), "silent", &sim::Knobs::silent);
    add(Tr::tr("the sensor breaks"), "broken", &sim::Knobs::broken);
    add(Tr::tr("the instrument is locked at its panel"), "locked", &sim::Knobs::locked);
    return card;
}

QWidget* makeProvenanceFold(const Plugin& plugin)
{
    auto* card = new Card(plugin.fullName(), "provenance");
    card->setLines(provenanceLines(plugin));
    return makeFold(plugin.assumptions.empty()
                        ? Tr::tr("The plugin's sources")
                        : Tr::tr("The plugin's sources and assumptions (%1)").arg(plugin.assumptions.size()),
                    "showAssumptions", card);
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
    auto* facts = new QHBoxLayout;
    facts->addWidget(sensor_, 1);
    facts->addWidget(identity_, 1);
    auto* left = new QVBoxLayout;
    left->addWidget(value_, 1);
    left->addLayout(facts);
    // The cards with buttons come first, so that an alarm that comes and goes does not move them.
    auto* right = new QVBoxLayout;
    right->addWidget(verification_);
    right->addWidget(backup_);
    right->addWidget(alarms_, 1);
    if (instrument.simulator())
        right->addWidget(makeSimulatorCard(instrument.simulator()));
    auto* columns = new QHBoxLayout;
    columns->addLayout(left, 2);
    columns->addLayout(right, 1);
    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins(8, 8, 8, 2);
    layout->setSpacing(8);
    layout->addLayout(columns, 1);
    layout->addWidget(makeProvenanceFold(instrument.plugin()));
    scrollIn(this, content);

    connect(sensor_, &Card::doubleClicked, this,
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
    alarms_->head()->addWidget(limits);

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
