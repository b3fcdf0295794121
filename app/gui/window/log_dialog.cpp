#include "gui/window/log_dialog.h"

#include "base/files.h"
#include "base/log.h"
#include "base/tr.h"
#include "gui/common/forms.h"
#include "gui/common/widgets.h"

#include <QDir>
#include <QFontDatabase>
#include <QHBoxLayout>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>

namespace etalon::gui {
namespace {

constexpr qsizetype logBytesShown = 200'000;

QString endOfLog()
{
    const QByteArray all = LogFile::content();
    const qsizetype start =
        all.size() > logBytesShown ? all.indexOf('\n', all.size() - logBytesShown) + 1 : 0;
    return QString::fromUtf8(all.sliced(start)).trimmed();
}

} // namespace

void showLog(QWidget* parent)
{
    auto* page = new QWidget;
    auto* text = new QPlainTextEdit(endOfLog());
    text->setObjectName("logText");
    text->setAccessibleName(Tr::tr("Program log"));
    text->setReadOnly(true);
    text->setLineWrapMode(QPlainTextEdit::NoWrap);
    text->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    text->moveCursor(QTextCursor::End);
    text->moveCursor(QTextCursor::StartOfBlock);

    QPushButton* save = makeButton(Tr::tr("Save for a report…"), "saveLog", "save");
    QObject::connect(save, &QPushButton::clicked, page, [page] {
        askSavePath(page, Tr::tr("Program log"), Tr::tr("Text (*.txt)"), "etalon-log.txt",
                    [page](const QString& path) { showIfFailed(page, saveFile(path, LogFile::content())); });
    });
    auto* top = new QHBoxLayout;
    top->addWidget(
        makeLabel(Tr::tr("Attach the log when you report a problem. It names your files, ports and "
                         "hosts, and is kept in %1.")
                      .arg(QDir::toNativeSeparators(LogFile::path()))),
        1);
    top->addWidget(save);

    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins({});
    layout->addLayout(top);
    layout->addWidget(text);
    presentPage(page, Tr::tr("Program log"), parent);
}

} // namespace etalon::gui
