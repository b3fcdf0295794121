#include "protocol.h"

#include "files.h"
#include "protocol_html.h"
#include "tr.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QRegularExpression>
#include <QTextDocument>

namespace etalon {
namespace {

void layOut(QTextDocument& document, const QString& html, QPagedPaintDevice& device)
{
    QFont font({"Liberation Serif", "Times New Roman", "DejaVu Serif"}, 10);
    font.setHintingPreference(QFont::PreferNoHinting);
    document.documentLayout()->setPaintDevice(&device);
    document.setDefaultFont(font);
    document.setDocumentMargin(1); // Room for the outer half of a table's border.
    document.setHtml(html);
    document.setTextWidth(device.width());
}

/// Paints `part` of the document with its top at `top`.
void paint(QPainter& painter, const QTextDocument& document, const QRectF& part, qreal top)
{
    QAbstractTextDocumentLayout::PaintContext context;
    context.clip = part;
    context.palette.setColor(QPalette::Text, Qt::black);
    painter.save();
    painter.translate(0, top - part.top());
    painter.setClipRect(part);
    document.documentLayout()->draw(&painter, context);
    painter.restore();
}

} // namespace

void setUpPage(QPagedPaintDevice& device)
{
    device.setPageLayout(
        {QPageSize(QPageSize::A4), QPageLayout::Portrait, {20, 12, 12, 10}, QPageLayout::Millimeter});
}

bool printProtocol(const Record& record, Language language, QPagedPaintDevice& device)
{
    QPainter painter;
    if (!painter.begin(&device))
        return false;
    QTextDocument footer;
    layOut(footer, footerHtml(record, language, 1, 1), device);
    const QSizeF page(device.width(), device.height() - footer.size().height() * 1.2);
    QTextDocument body;
    layOut(body, protocolHtml(record, language), device);
    body.setPageSize(page);

    const int pages = body.pageCount();
    for (int index = 0; index < pages; ++index) {
        if (index > 0)
            device.newPage();
        paint(painter, body, {QPointF(0, index * page.height()), page}, 0);
        layOut(footer, footerHtml(record, language, index + 1, pages), device);
        paint(painter, footer, {QPointF(), footer.size()}, device.height() - footer.size().height());
    }
    return painter.end();
}

Result<> saveProtocolPdf(const Record& record, Language language, const QString& path)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setCreator("Etalon " ETALON_VERSION);
    writer.setTitle(protocolFileName(record).chopped(4));
    setUpPage(writer);
    if (!printProtocol(record, language, writer))
        return fail(Fault::Storage, Tr::tr("The protocol could not be printed."));
    return saveFile(path, buffer.data());
}

QString protocolFileName(const Record& record)
{
    static const QRegularExpression unsafe(R"([^\w-]+)", QRegularExpression::UseUnicodePropertiesOption);
    QStringList parts{Tr::tr("protocol"), QString::number(record.number),
                      record.subject.tag.left(60).replace(unsafe, "_"),
                      record.time.toLocalTime().date().toString(Qt::ISODate)};
    parts.removeAll("");
    return parts.join('-') + ".pdf";
}

} // namespace etalon
