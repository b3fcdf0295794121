#include "gui/monitoring/trend_picture.h"

#include "gui/common/widgets.h"
#include "monitor/archive_export.h"
#include "report/documents.h"
#include "report/form.h"
#include "workspace/workspace.h"

#include <QPainter>

namespace etalon::gui {
namespace {

constexpr QSize trendPictureSize(900, 540);

} // namespace

QString traceTitle(const Trace& trace, std::size_t index)
{
    return QString("%1  %2: %3")
        .arg(QString::number(index + 1), markedTitle(trace.title, trace.simulated), trace.channel.title());
}

void readTrendSheet(Workspace& workspace, const TrendPlot::View& view, QWidget* parent,
                    const std::function<void(const TrendSheet&)>& ready)
{
    const auto job = [view, catalog = workspace.catalog()](const Project& project) {
        return readTrend(project, catalog, view.traces, view.span, trendPictureSize.width())
            .map([&](const TrendData& data) { return TrendSheet{view, data, project.laboratory()}; });
    };
    workspace.reader().run(job, parent, [parent, ready](const Result<TrendSheet>& sheet) {
        showIfFailed(parent, sheet.map(ready));
    });
}

QImage trendPicture(const TrendSheet& sheet)
{
    const TrendPlot::View& view = sheet.view;
    constexpr QSize size = trendPictureSize;
    constexpr int columns = 2;
    constexpr int sharpness = 2;
    TrendPlot plot;
    plot.setAttribute(Qt::WA_DontShowOnScreen);
    plot.setFrameShape(QFrame::NoFrame);
    plot.resize(size);
    plot.show();
    plot.setView(view);
    plot.showData(sheet.data);

    const int line = plot.fontMetrics().height() * 3 / 2;
    const auto count = static_cast<int>(view.traces.size());
    QImage picture((size + QSize(0, line * ((count + columns - 1) / columns) + line / 2)) * sharpness,
                   QImage::Format_RGB32);
    picture.fill(Qt::white);
    QPainter painter(&picture);
    painter.scale(sharpness, sharpness);
    plot.render(&painter, QRect({}, size));
    painter.setFont(plot.font());
    for (int index = 0; index < count; ++index) {
        const QRect cell(line + index % columns * size.width() / columns,
                         size.height() + index / columns * line, size.width() / columns - line, line);
        painter.fillRect(cell.left(), cell.center().y() - 1, line, 4, TrendPlot::colourOf(index));
        painter.drawText(cell.adjusted(line * 4 / 3, 0, 0, 0), Qt::AlignVCenter,
                         traceTitle(view.traces[index], index));
    }
    return picture;
}

Result<Paper> trendPaper(const TrendSheet& sheet, Language language)
{
    const TrendPlot::View& view = sheet.view;
    FormData data(language);
    QMap<QString, QImage> images{{"trend", trendPicture(sheet)}};
    addLaboratory(data, images, sheet.laboratory);
    data.set("from", formatTime(view.span.from));
    data.set("to", formatTime(view.span.to));
    data.set("date", QDate::currentDate());
    data.turn("simulated", std::ranges::any_of(view.traces, &Trace::simulated));
    return fillForm("trend", data).map([&](const Paper& paper) {
        return Paper{paper.title, paper.html, paper.footer, images};
    });
}

} // namespace etalon::gui
