#include "files.h"

#include "tr.h"

#include <QFile>
#include <QSaveFile>
#include <QStandardPaths>
#include <QStringDecoder>

namespace etalon {
namespace {

Error cannotSave(const QSaveFile& file)
{
    return {Fault::Storage, Tr::tr("Cannot save %1: %2.").arg(file.fileName(), file.errorString())};
}

} // namespace

QString decodeText(const QByteArray& bytes)
{
    QStringDecoder unicode(QStringDecoder::encodingForData(bytes).value_or(QStringDecoder::Utf8));
    QString text = unicode.decode(bytes);
    QStringDecoder windows("windows-1251");
    if (unicode.hasError() && windows.isValid())
        text = windows.decode(bytes);
    return text;
}

Result<QString> readTextFile(const QString& path, qint64 maxBytes)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return badInput(Tr::tr("Cannot read %1: %2.").arg(path, file.errorString()));
    const QByteArray bytes = file.read(maxBytes + 1);
    if (bytes.size() > maxBytes)
        return badInput(
            Tr::tr("%1 is larger than the limit of %2 KiB.").arg(path, QString::number(maxBytes / 1024)));
    return decodeText(bytes);
}

Result<> saveFile(const QString& path, const QByteArray& content)
{
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size() || !file.commit())
        return fail(cannotSave(file));
    return {};
}

Result<> checkWritable(const QString& path)
{
    QSaveFile file(path); // Never committed, so it leaves nothing behind.
    if (!file.open(QIODevice::WriteOnly))
        return fail(cannotSave(file));
    return {};
}

QString userDataFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/etalon";
}

} // namespace etalon
