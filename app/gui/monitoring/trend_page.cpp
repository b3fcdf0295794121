#include "gui/monitoring/trend_page.h"

#include "base/files.h"
#include "base/tr.h"
#include "gui/common/banner.h"
#include "gui/common/forms.h"
#include "gui/common/paper_dialog.h"
#include "gui/common/widgets.h"
#include "gui/monitoring/archive_dialogs.h"
#include "gui/monitoring/cursor_table.h"
#include "gui/monitoring/limits_dialog.h"
#include "gui/monitoring/time_axis.h"
#include "gui/monitoring/trace_list.h"
#include "gui/monitoring/trend_gestures.h"
#include "gui/monitoring/trend_picture.h"
#include "workspace/workspace.h"

#include <QBoxLayout>
#include <QBuffer>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSplitter>

namespace etalon::gui {

namespace {

QString legendOf(const std::vector<Trace>& traces)
{
    QStringList entries;
    for (std::size_t index = 0; index < traces.size(); ++index) {
        entries
            << QString(R"(<font color="%1">■</font>&nbsp;%2)")
                   .arg(TrendPlot::colourOf(index).name(),
                        traceTitle(traces[index], index).simplified().toHtmlEscaped().replace(' ', "&nbsp;"));
    }
    return entries.join(" &nbsp; ");
}

} // namespace

TrendPage::TrendPage(Workspace& workspace, const QString& subject)
    : workspace_(&workspace), traces_(new TraceList(workspace, subject)),
      plot_(new TrendPlot(workspace.reader(), workspace.catalog())),
      cursors_(new CursorTable(workspace.store())), length_(makeChoice("trendSpan", {})),
      follow_(makeCheck(Tr::tr("Follow live"), "follow", true)),
      showLimits_(makeCheck(Tr::tr("Show the limits"), "showLimits", true)),
      banner_(new Banner("trendProblem")), legend_(makeLabel({}, "legend"))
{
    legend_->setTextFormat(Qt::RichText);
    legend_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* splitter = new QSplitter;
    splitter->addWidget(makeSide());
    splitter->addWidget(plot_);
    splitter->setStretchFactor(1, 1);
    splitter->setSizes({fontMetrics().horizontalAdvance('0') * 36, 2000});
    QLabel* hint = makeLabel(Tr::tr("Drag an instrument or a parameter here to plot it. Drag a box or turn "
                                    "the wheel to zoom; drag with the right button to pan."));
    hint->setForegroundRole(QPalette::PlaceholderText);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(makeTools());
    layout->addWidget(banner_);
    layout->addWidget(splitter, 1);
    layout->addWidget(legend_);
    layout->addWidget(cursors_);
    layout->addWidget(hint);

    const auto* gestures = new TrendGestures(plot_);
    const auto measure = [this] { cursors_->measure(plot_->view()); };
    connect(gestures, &TrendGestures::spanChosen, this, [this] { length_->setCurrentIndex(-1); });
    connect(gestures, &TrendGestures::spanChosen, this, [this] { follow_->setChecked(false); });
    connect(gestures, &TrendGestures::cursorsMoved, this, measure);
    connect(traces_, &TraceList::changed, this, &TrendPage::redraw);
    connect(traces_, &TraceList::changed, this, measure);
    connect(plot_, &TrendPlot::archiveRead, this,
            [this](const QString& problem) { banner_->say(Tone::Bad, problem); });
    connect(&workspace, &Workspace::setupChanged, this, [this] {
        if (isVisible())
            redraw();
    });
    acceptDraggedValues(this, [this](const DraggedValues& values) { add(values); });
    chooseLength();
    repeatWhileShown(this, 500, [this] { tick(); });
}

void TrendPage::add(const DraggedValues& values)
{
    traces_->add(values);
}

QWidget* TrendPage::makeSide()
{
    QPushButton* limits = makeButton(Tr::tr("Limits…"), "editLimits", "warning");
    connect(limits, &QPushButton::clicked, this, &TrendPage::editLimits);
    connect(showLimits_, &QCheckBox::toggled, this, &TrendPage::redraw);
    auto* side = new QWidget;
    auto* column = new QVBoxLayout(side);
    column->setContentsMargins({});
    column->addWidget(traces_, 1);
    column->addWidget(showLimits_);
    column->addWidget(limits);
    return side;
}

QLayout* TrendPage::makeTools()
{
    length_->setPlaceholderText(Tr::tr("other"));
    for (const qint64 minutes : {1, 5, 15, 60, 8 * 60, 24 * 60, 7 * 24 * 60, 30 * 24 * 60})
        length_->addItem(durationText(minutes * 60'000), minutes * 60'000);
    length_->setCurrentIndex(0);
    length_->setAccessibleName(Tr::tr("Time shown"));
    connect(length_, &QComboBox::activated, this, &TrendPage::chooseLength);
    connect(follow_, &QCheckBox::clicked, this, &TrendPage::redraw);

    auto* tools = new QHBoxLayout;
    const auto addTool = [&](const QString& text, const QString& name, const QString& iconName,
                             const auto& clicked) {
        QPushButton* button = makeButton(text, name, iconName);
        connect(button, &QPushButton::clicked, this, clicked);
        tools->addWidget(button);
        return button;
    };
    tools->addWidget(length_);
    tools->addWidget(follow_);
    addTool(Tr::tr("Show all"), "fit", "fit", &TrendPage::fit);
    addTool(Tr::tr("Cursors"), "cursors", "cursors", &TrendPage::showCursors)->setCheckable(true);
    addTool(Tr::tr("Note…"), "addNote", "edited", &TrendPage::addNote);
    tools->addStretch();
    addTool(Tr::tr("Export…"), "exportTrend", "save", &TrendPage::exportShown);
    addTool(Tr::tr("Picture…"), "savePicture", "picture", &TrendPage::savePicture);
    addTool(Tr::tr("Print…"), "printTrend", "print", [this] {
        readTrendSheet(*workspace_, plot_->view(), this, [this](const TrendSheet& sheet) {
            present(new PaperDialog(
                Tr::tr("Trend"), [sheet](Language language) { return trendPaper(sheet, language); }, this));
        });
    });
    return tools;
}

void TrendPage::tick()
{
    traces_->refresh();
    const TimeSpan span = plot_->view().span;
    if (follow_->isChecked() &&
        QDateTime::currentMSecsSinceEpoch() - span.to >= span.length() / (2 * plot_->width() + 1))
        redraw();
}

void TrendPage::redraw()
{
    TrendPlot::View view = plot_->view();
    view.traces = traces_->chosen();
    view.showsLimits = showLimits_->isChecked();
    if (const qint64 now = QDateTime::currentMSecsSinceEpoch(); follow_->isChecked()) {
        view.span = {now - view.span.length(), now};
        view.ranges.clear();
    }
    plot_->setView(view);
    legend_->setText(legendOf(view.traces));
}

void TrendPage::chooseLength()
{
    TrendPlot::View view = plot_->view();
    const qint64 end = follow_->isChecked() ? QDateTime::currentMSecsSinceEpoch() : view.span.to;
    view.span = {end - length_->currentData().toLongLong(), end};
    view.ranges.clear();
    plot_->setView(view);
}

void TrendPage::fit()
{
    follow_->setChecked(false);
    length_->setCurrentIndex(-1);
    workspace_->reader().run(
        [traces = plot_->view().traces](const Project& project) { return recordedSpan(project, traces); },
        this,
        [this](const Result<std::optional<TimeSpan>>& whole) {
            TrendPlot::View view = plot_->view();
            view.span = whole.value_or(std::nullopt).value_or(view.span);
            view.ranges.clear();
            plot_->setView(view);
        });
}

void TrendPage::showCursors(bool shown)
{
    TrendPlot::View view = plot_->view();
    view.cursors =
        shown ? std::vector{view.span.from + view.span.length() / 4, view.span.to - view.span.length() / 20}
              : std::vector<qint64>();
    if (shown)
        follow_->setChecked(false);
    plot_->setView(view);
    cursors_->measure(view);
}

void TrendPage::addNote()
{
    const TrendPlot::View view = plot_->view();
    auto* dialog = new FormDialog(Tr::tr("Note"), this);
    const qint64 offered = view.cursors.empty() ? std::min(view.span.to, QDateTime::currentMSecsSinceEpoch())
                                                : view.cursors.front();
    QLineEdit* text = makeField("noteText");
    QLineEdit* time = makeField("noteTime", formatTime(offered));
    QComboBox* instrument = makeChoice("noteInstrument", {});
    for (const Trace& trace : view.traces) {
        if (instrument->findData(trace.subject) < 0)
            instrument->addItem(trace.title, trace.subject);
    }
    instrument->setCurrentIndex(0);
    addField(dialog->form(), Tr::tr("Note"), text);
    addField(dialog->form(), Tr::tr("Time"), time);
    addField(dialog->form(), Tr::tr("Instrument"), instrument);
    connect(dialog, &QDialog::accepted, this, &TrendPage::redraw);
    dialog->onAcceptStart([=, this]() -> Result<> {
        if (instrument->count() == 0 || time->text().trimmed().isEmpty())
            return badInput(Tr::tr("A note needs a time and a plotted instrument."));
        const auto at = parseTimeSpan(time->text(), {});
        if (!at)
            return fail(at.error());
        const Event note{at->from, instrument->currentData().toString(), instrument->currentText(),
                         Event::Kind::Note, text->text().trimmed()};
        return dialog->finishAfter(
            workspace_->store(), [note](const Project& project) { return EventLog(project).setNote(note); });
    });
    present(dialog);
}

void TrendPage::exportShown()
{
    const TrendPlot::View& view = plot_->view();
    if (view.traces.empty())
        inform(this, Tr::tr("Tick a value first."));
    else
        askToExportTrend(*workspace_, view.traces, view.span, this);
}

void TrendPage::editLimits()
{
    const std::optional<Trace> trace = traces_->current();
    const LiveInstrument* instrument = trace ? workspace_->instrument(trace->subject) : nullptr;
    if (!trace)
        inform(this, Tr::tr("Tick a value first."));
    else if (instrument == nullptr || !instrument->plugin().polledIds().contains(trace->channel.id))
        inform(this, Tr::tr("Only a measured value of one of the project's instruments can have limits."));
    else
        askForLimits(*workspace_, *instrument, trace->channel.id, this);
}

void TrendPage::savePicture()
{
    askSavePath(this, Tr::tr("Save the picture"), "PNG (*.png)", "trend.png",
                [this, view = plot_->view()](const QString& path) {
                    readTrendSheet(*workspace_, view, this, [this, path](const TrendSheet& sheet) {
                        QBuffer png;
                        trendPicture(sheet).save(&png, "PNG");
                        showIfFailed(this, saveFile(path, png.data()));
                    });
                });
}

} // namespace etalon::gui
