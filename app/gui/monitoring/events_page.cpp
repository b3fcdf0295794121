#include "gui/monitoring/events_page.h"

#include "base/tr.h"
#include "gui/common/banner.h"
#include "gui/common/widgets.h"
#include "store/legend.h"
#include "workspace/workspace.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QScrollBar>
#include <QTreeWidget>

namespace etalon::gui {
namespace {

constexpr int mostEventsShown = 1000;

bool areSameEvents(const std::vector<Event>& some, const std::vector<Event>& others)
{
    // Only the text of a note can change.
    const auto mark = [](const Event& each) {
        return std::tuple(each.number, each.acknowledged,
                          each.kind == Event::Kind::Note ? each.text : QString());
    };
    return std::ranges::equal(some, others, {}, mark, mark);
}

QTreeWidgetItem* eventRow(const Event& event)
{
    const bool waits = !event.acknowledged;
    QString acknowledged = event.who;
    if (event.isAlarm())
        acknowledged = waits ? Tr::tr("not acknowledged")
                             : formatTime(event.acknowledged.value_or(0), "HH:mm:ss") + ' ' + event.who;
    auto* row = new QTreeWidgetItem(
        {formatTime(event.time), event.title, eventKindText(event.kind), event.text, acknowledged});
    const Tone calm = event.kind == Event::Kind::Note ? Tone::Note : Tone::Good;
    const Tone alarm = waits ? Tone::Bad : Tone::Warning;
    row->setIcon(2, iconOf(event.isAlarm() ? alarm : calm));
    row->setToolTip(3, plainTip(event.text));
    for (int column = 0; waits && column < row->columnCount(); ++column)
        row->setBackground(column, tintOf(Tone::Bad));
    return row;
}

} // namespace

EventsPage::EventsPage(Workspace& workspace)
    : workspace_(&workspace), list_(makeList({Tr::tr("Time"), Tr::tr("Instrument"), Tr::tr("Event"),
                                              Tr::tr("Details"), Tr::tr("Acknowledged by")},
                                             "events")),
      banner_(new Banner("eventsState"))
{
    QPushButton* one = makeButton(Tr::tr("Acknowledge"), "acknowledge", "good");
    QPushButton* all = makeButton(Tr::tr("Acknowledge all"), "acknowledgeAll");
    list_->setUniformRowHeights(true);
    auto* bottom = new QHBoxLayout;
    bottom->addStretch();
    bottom->addWidget(one);
    bottom->addWidget(all);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(banner_);
    layout->addWidget(list_, 1);
    layout->addLayout(bottom);

    connect(one, &QPushButton::clicked, this, [this] {
        if (const int row = list_->currentIndex().row(); row >= 0)
            acknowledge(events_.at(row).number, events_.at(row).number);
    });
    // An alarm that has not been shown yet stays.
    connect(all, &QPushButton::clicked, this, [this] {
        acknowledge(0, events_.empty() ? 0 : std::ranges::max(events_, {}, &Event::number).number);
    });
    repeatWhileShown(this, 1000, [this] { refresh(); });
}

void EventsPage::refresh()
{
    // Wording them takes longer than reading them, so it is done only when they have changed.
    const auto read = [catalog = workspace_->catalog(), shown = events_](const Project& project) {
        return EventLog(project).events({}, mostEventsShown).map([&](const std::vector<Event>& stored) {
            return areSameEvents(stored, shown) ? shown : Legend(project, catalog).worded(stored);
        });
    };
    workspace_->reader().run(read, this,
                             [this](const Result<std::vector<Event>>& events) { showEvents(events); });
}

void EventsPage::showEvents(const Result<std::vector<Event>>& events)
{
    if (!events) {
        banner_->say(Tone::Bad, events.error().text());
        return;
    }
    banner_->say(Tone::Note,
                 events->empty()
                     ? Tr::tr("No events yet. Set limits on the dashboard, and each crossing is listed here.")
                     : QString());
    if (areSameEvents(*events, events_))
        return;

    const int row = list_->currentIndex().row();
    const qint64 chosen = row >= 0 ? events_.at(row).number : -1;
    const int scrolled = list_->verticalScrollBar()->value();
    events_ = *events;
    list_->clear();
    for (const Event& event : events_) {
        list_->addTopLevelItem(eventRow(event));
        if (event.number == chosen)
            list_->setCurrentItem(list_->topLevelItem(list_->topLevelItemCount() - 1));
    }
    fitColumns(list_);
    list_->verticalScrollBar()->setValue(scrolled);
}

void EventsPage::acknowledge(qint64 first, qint64 last)
{
    workspace_->store().run(
        [first, last](const Project& project) { return EventLog(project).acknowledge(first, last); }, this,
        [this](const Result<>& stored) {
            showIfFailed(this, stored);
            workspace_->monitor().countAlarms();
            refresh();
        });
}

} // namespace etalon::gui
