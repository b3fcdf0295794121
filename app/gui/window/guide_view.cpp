#include "gui/window/guide_view.h"

#include "base/files.h"
#include "base/language.h"
#include "base/tr.h"
#include "gui/common/forms.h"
#include "gui/common/widgets.h"

#include <QAbstractTextDocumentLayout>
#include <QBoxLayout>
#include <QDesktopServices>
#include <QListWidget>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

#include <algorithm>

namespace etalon::gui {
namespace {

void showManualPage(const QUrl& page, QWidget* parent);

/// The name that a link gives a heading, as in `#send-to-arshin`.
QString anchorOfHeading(const QString& heading)
{
    static const QRegularExpression marks(R"([^\w -])", QRegularExpression::UseUnicodePropertiesOption);
    return heading.toLower().remove(marks).replace(' ', '-');
}

/// A Markdown page from the program's resources. Its pictures shrink to the width of the text.
class ManualText final : public QTextBrowser {
public:
    ManualText(QUrl page, const QString& markdown) : page_(std::move(page))
    {
        setObjectName("guide");
        setOpenLinks(false);
        // A bar that came and went would change the width, and with it the pictures and the need for the bar.
        setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
        setMarkdown(markdown);
        document()->setDocumentMargin(margin);
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next())
            takeBlock(block);
        for (QTextFrame* frame : document()->rootFrame()->childFrames())
            ruleTable(qobject_cast<QTextTable*>(frame));
        connect(this, &QTextBrowser::anchorClicked, this, &ManualText::follow);
    }

    [[nodiscard]] const QList<QTextBlock>& headings() const { return headings_; }

    void scrollToHeading(const QString& anchor)
    {
        for (const QTextBlock& heading : std::as_const(headings_)) {
            if (anchorOfHeading(heading.text()) == anchor)
                verticalScrollBar()->setValue(
                    qRound(document()->documentLayout()->blockBoundingRect(heading).top()) - margin);
        }
    }

private:
    static constexpr int margin = 16;

    [[nodiscard]] QString resourceOf(const QUrl& link) const { return ':' + page_.resolved(link).path(); }

    /// Notes its heading or picture, and gives it the space that Qt's Markdown leaves out.
    void takeBlock(const QTextBlock& block)
    {
        QTextBlockFormat format = block.blockFormat();
        if (format.headingLevel() > 1) {
            headings_ << block;
            format.setTopMargin(1.5 * margin);
        }
        if (format.headingLevel() > 0 || block.textList() != nullptr)
            format.setBottomMargin(0.4 * margin);
        QTextCursor(block).setBlockFormat(format);
        for (const QTextLayout::FormatRange& run : block.textFormats()) {
            if (run.format.isImageFormat())
                pictures_ << QUrl(run.format.toImageFormat().name());
        }
    }

    void ruleTable(QTextTable* table) const
    {
        if (table == nullptr)
            return;
        QTextTableFormat format = table->format();
        format.setBorder(0.5);
        format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
        format.setCellSpacing(0);
        format.setTopMargin(0.5 * margin);
        format.setBorderBrush(palette().mid());
        format.setCellPadding(5);
        format.setBottomMargin(0.5 * margin);
        table->setFormat(format);
    }

    /// Qt would scale a picture without smoothing, and the words in it could not be read.
    void fitPictures()
    {
        const int room = std::max(viewport()->width() - 2 * margin - qRound(document()->indentWidth()), 200);
        for (const QUrl& name : std::as_const(pictures_)) {
            const QImage whole(resourceOf(name));
            if (whole.isNull())
                continue;
            const int pixels = qRound(std::min(room, whole.width()) * devicePixelRatioF());
            QImage fitted = whole.scaledToWidth(pixels, Qt::SmoothTransformation);
            fitted.setDevicePixelRatio(devicePixelRatioF());
            document()->addResource(QTextDocument::ImageResource, name, fitted);
        }
        document()->markContentsDirty(0, document()->characterCount());
    }

    void resizeEvent(QResizeEvent* event) override
    {
        if (std::exchange(fittedWidth_, viewport()->width()) != viewport()->width())
            fitPictures();
        QTextBrowser::resizeEvent(event);
    }

    void follow(const QUrl& link)
    {
        if (!link.isRelative())
            QDesktopServices::openUrl(link);
        else if (link.path().isEmpty())
            scrollToHeading(link.fragment(QUrl::FullyDecoded));
        else
            showManualPage(page_.resolved(link), this);
    }

    QUrl page_;
    QList<QTextBlock> headings_;
    QList<QUrl> pictures_;
    int fittedWidth_ = 0;
};

void showManualPage(const QUrl& page, QWidget* parent)
{
    constexpr qint64 maxPageBytes = 1 << 20;
    const auto markdown = readTextFile(':' + page.path(), maxPageBytes);
    if (!markdown) {
        showError(parent, markdown.error());
        return;
    }
    auto* text = new ManualText(page, *markdown);
    auto* contents = new QListWidget;
    contents->setObjectName("guideContents");
    contents->setAccessibleName(Tr::tr("Contents"));
    contents->setWordWrap(true);
    contents->setSpacing(2);
    contents->setFixedWidth(contents->fontMetrics().horizontalAdvance('0') * 28);
    for (const QTextBlock& heading : text->headings()) {
        if (heading.blockFormat().headingLevel() == 2)
            contents->addItem(heading.text());
    }
    QObject::connect(contents, &QListWidget::currentTextChanged, text,
                     [text](const QString& heading) { text->scrollToHeading(anchorOfHeading(heading)); });
    auto* both = new QWidget;
    auto* layout = new QHBoxLayout(both);
    layout->addWidget(contents);
    layout->addWidget(text, 1);
    presentPage(both, text->document()->begin().text(), parent, 0.9);
    text->setFocus();
    text->scrollToHeading(page.fragment(QUrl::FullyDecoded));
}

} // namespace

void showGuide(QWidget* parent)
{
    showManualPage(
        QUrl(currentLanguage() == Language::Russian ? "qrc:/docs/guide.ru.md" : "qrc:/docs/guide.md"),
        parent);
}

} // namespace etalon::gui
