#include "plugin/yaml/tree_cache.h"

#include "base/files.h"

#include <QDataStream>
#include <QDir>
#include <QFile>
#include <QStandardPaths>

namespace etalon {
namespace {

constexpr qsizetype shortestCachedText = 12'000;
constexpr qsizetype longestCachedText = 200'000;

QString treeCacheFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation) + "/etalon/plugins";
}

/// The same in every process, since the seed is fixed.
quint64 hashOfBytes(const QByteArray& bytes)
{
    return qHashBits(bytes.constData(), bytes.size(), 0);
}

} // namespace

bool TreeCache::suits(const QString& text)
{
    return text.size() >= shortestCachedText && text.size() <= longestCachedText && text.contains("\nmenu:");
}

TreeCache::TreeCache(const QString& text) : source_("Etalon " ETALON_VERSION " tree 2\n" + text.toUtf8())
{
    // The file is named after the plugin's id, so each edit replaces the last and the folder does not grow.
    const QString idLine = text.section("\nid:", 1, 1).section('\n', 0, 0);
    path_ = treeCacheFolder() + '/' + QString::number(hashOfBytes(idLine.toUtf8()), 16);
}

QByteArray TreeCache::load() const
{
    QFile file(path_);
    if (!file.open(QIODevice::ReadOnly) || file.read(source_.size()) != source_)
        return {};
    quint64 hash = 0;
    QDataStream(&file) >> hash;
    const QByteArray tree = file.readAll();
    return hash == hashOfBytes(tree) ? tree : QByteArray();
}

void TreeCache::store(const QByteArray& tree) const
{
    QByteArray hash;
    QDataStream(&hash, QIODevice::WriteOnly) << hashOfBytes(tree);
    if (QDir().mkpath(treeCacheFolder()))
        std::ignore = saveFile(path_, source_ + hash + tree);
}

} // namespace etalon
