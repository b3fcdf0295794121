#include "instrument_view.h"

#include "actions_page.h"
#include "common/banner.h"
#include "common/widgets.h"
#include "console_page.h"
#include "line/diagnostics_page.h"
#include "live/workspace.h"
#include "overview_page.h"
#include "panels/panels.h"
#include "parameters/edit_buffer.h"
#include "parameters/parameters_page.h"
#include "tr.h"
#include "trend_page.h"
#include "verification/records_page.h"

#include <QBoxLayout>
#include <QLabel>
#include <QTabWidget>

namespace etalon::gui {

InstrumentView::InstrumentView(Workspace& workspace, LiveInstrument& instrument)
    : instrument_(&instrument), edits_(new EditBuffer(instrument, this)),
      title_(makeHeading({}, 1.5, "title")), subtitle_(makeLabel()),
      value_(makeHeading({}, 2.2, "mainValue")), state_(new Banner("state"))
{
    auto* tabs = new QTabWidget;
    tabs->setObjectName("pages");
    tabs->addTab(new OverviewPage(instrument), Tr::tr("Overview"));
    tabs->addTab(new ParametersPage(*edits_), Tr::tr("Parameters"));
    const Plugin& plugin = instrument.plugin();
    for (const Panel& panel : plugin.panels)
        tabs->addTab(makePanel(panel, *edits_), QString(panel.label.shown()).replace('&', "&&"));
    tabs->addTab(new TrendPage(instrument), Tr::tr("Trend"));
    if (!plugin.actions.empty())
        tabs->addTab(new ActionsPage(instrument), Tr::tr("Actions"));
    tabs->addTab(new RecordsPage(workspace, &instrument), Tr::tr("Verification"));
    if (isModbus(plugin.line.protocol)) {
        const auto settings = [&instrument] { return instrument.entry().settings; };
        tabs->addTab(new DiagnosticsPage(instrument.line(), settings, DiagnosticsPage::Delimiter::NotOffered),
                     Tr::tr("Diagnostics"));
    }

    if (isHart(plugin.line.protocol))
        tabs->addTab(new ConsolePage(instrument), Tr::tr("Console"));

    // A long tag is cut off rather than widening the window.
    for (QLabel* label : {title_, subtitle_}) {
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        label->setWordWrap(false);
    }
    auto* names = new QVBoxLayout;
    names->setSpacing(2);
    names->addWidget(title_);
    names->addWidget(subtitle_);
    // The state is told beside the name, so that a flickering line does not move the tabs under the mouse.
    auto* heading = new QHBoxLayout;
    heading->addLayout(names, 2);
    heading->addWidget(state_, 3);
    heading->addWidget(value_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 0, 2, 0);
    layout->addLayout(heading);
    layout->addWidget(tabs, 1);

    connect(&instrument, &LiveInstrument::entryChanged, this, &InstrumentView::showState);
    connect(&instrument, &LiveInstrument::stateChanged, this, &InstrumentView::showState);
    connect(&instrument, &LiveInstrument::read, this, &InstrumentView::showState);
    showState();
}

bool InstrumentView::hasEdits() const
{
    return !edits_->changes().empty();
}

void InstrumentView::showState()
{
    const Plugin& plugin = instrument_->plugin();
    const auto& identity = instrument_->identity();
    QStringList facts{(plugin.title.shown() + ' ' + plugin.name.shown()).trimmed(),
                      instrument_->entry().location};
    if (instrument_->simulator() || (identity && identity->isSimulated()))
        facts << Tr::tr("simulated");
    facts.removeAll({});
    title_->setText(instrument_->title());
    subtitle_->setText(facts.join("  ·  "));
    value_->setText(instrument_->values().contains(plugin.mainValue) ? instrument_->text(plugin.mainValue)
                                                                     : QString());

    if (instrument_->state() == LiveInstrument::State::Disconnected)
        state_->say(Tone::Note, Tr::tr("The line is disconnected, and its port is free for other programs."));
    else if (instrument_->state() == LiveInstrument::State::Paused)
        state_->say(Tone::Note, instrument_->problem());
    else if (instrument_->answers() && identity && !identity->matches)
        state_->say(Tone::Bad, Tr::tr("The instrument at this address does not answer as a %1 does, so its "
                                      "values may mean something else. Check the model and the address.")
                                   .arg(plugin.name.shown()));
    else
        state_->say(instrument_->answers() ? Tone::Warning : Tone::Bad, instrument_->problem().isEmpty()
                                                                            ? instrument_->doubts().value(0)
                                                                            : instrument_->problem());
}

} // namespace etalon::gui
