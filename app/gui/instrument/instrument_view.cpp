#include "gui/instrument/instrument_view.h"

#include "base/tr.h"
#include "gui/common/banner.h"
#include "gui/common/pages.h"
#include "gui/common/widgets.h"
#include "gui/configuration/last_write.h"
#include "gui/instrument/instrument_notices.h"
#include "gui/instrument/instrument_pages.h"
#include "gui/instrument/status_look.h"
#include "gui/instrument/status_strip.h"
#include "gui/parameters/edit_buffer.h"
#include "workspace/demo_bench.h"
#include "workspace/status_board.h"
#include "workspace/workspace.h"

#include <QBoxLayout>
#include <QLabel>

namespace etalon::gui {

InstrumentView::InstrumentView(Workspace& workspace, LiveInstrument& instrument)
    : workspace_(&workspace), instrument_(&instrument), edits_(new EditBuffer(instrument, this)),
      title_(makeHeading({}, 1.5, "title")), subtitle_(makeLabel({}, "subtitle")),
      value_(makeHeading({}, 2.2, "mainValue")), marks_(new StatusStrip), state_(new Banner("state"))
{
    Pages* pages = makeInstrumentPages(workspace, *edits_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 0, 2, 0);
    layout->addLayout(makeHeader());
    layout->addWidget(new InstrumentNotices(workspace, instrument));
    layout->addWidget(pages, 1);
    layout->addWidget(new LastWriteBar(instrument));

    connect(marks_, &StatusStrip::chosen, pages,
            [pages](StatusMark::Kind kind) { pages->open(pageOf(kind)); });
    connect(edits_, &EditBuffer::changed, this, [this] {
        workspace_->status().setUnwrittenEdits(*instrument_, static_cast<int>(edits_->changes().size()));
    });
    connect(&workspace.status(), &StatusBoard::changed, this, [this](const QObject* subject) {
        if (subject == instrument_)
            showState();
    });
    showState();
}

InstrumentView::~InstrumentView()
{
    // The edits end with the view, while the instrument goes on. The view must not show that change, because
    // its window may be half destroyed by now.
    workspace_->status().disconnect(this);
    workspace_->status().setUnwrittenEdits(*instrument_, 0);
}

QLayout* InstrumentView::makeHeader()
{
    // A long tag is cut off rather than widening the window.
    for (QLabel* label : {title_, subtitle_})
        label->setMinimumWidth(1);
    value_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    // The state is told beside the name, in room that is kept for two lines, so that a flickering line does
    // not move the tabs under the mouse.
    state_->setMinimumWidth(fontMetrics().height() * 20);
    title_->setMinimumHeight(fontMetrics().lineSpacing() * 2 + state_->layout()->contentsMargins().top() * 2);
    auto* top = new QHBoxLayout;
    top->setSpacing(12);
    top->addWidget(title_);
    top->addWidget(marks_);
    top->addWidget(state_, 1);
    top->addStretch();
    auto* names = new QVBoxLayout;
    names->setSpacing(2);
    names->addLayout(top);
    names->addWidget(subtitle_);
    auto* header = new QHBoxLayout;
    header->setSpacing(12);
    header->addLayout(names, 1);
    header->addWidget(value_);
    return header;
}

void InstrumentView::showState()
{
    const Plugin& plugin = instrument_->plugin();
    QStringList facts{(plugin.title.shown() + ' ' + plugin.name.shown()).trimmed(),
                      shownLocationOf(*instrument_)};
    if (instrument_->isSimulated())
        facts << Tr::tr("simulated");
    if (instrument_->periodMs() > 5000 && instrument_->values().contains(plugin.mainValue))
        facts.prepend(
            Tr::tr("Read at %1")
                .arg(instrument_->readings()[plugin.mainValue].time.toLocalTime().toString("HH:mm:ss")));
    facts.removeAll({});
    title_->setText(instrument_->title());
    subtitle_->setText(facts.join("  ·  "));
    value_->setText(liveValue(*instrument_, plugin.mainValue) ? instrument_->text(plugin.mainValue)
                                                              : QString());
    const StatusMarks marks = workspace_->status().marksOf(*instrument_);
    marks_->display(marks);
    showProblem(marks);
}

void InstrumentView::showProblem(const StatusMarks& marks)
{
    using Kind = StatusMark::Kind;
    const auto told = std::ranges::find_if(marks, [](const StatusMark& mark) {
        return QList{Kind::Offline, Kind::WrongModel, Kind::Fault, Kind::Doubt, Kind::Paused}.contains(
            mark.kind);
    });
    if (instrument_->state() == LiveInstrument::State::Disconnected)
        state_->say(Tone::Note, Tr::tr("The line is disconnected, and its port is free for other programs."));
    else if (told != marks.end())
        state_->say(toneOf(told->kind),
                    told->kind == Kind::Doubt ? told->detail.section('\n', 0, 0) : told->detail);
    else
        state_->clear();
}

} // namespace etalon::gui
