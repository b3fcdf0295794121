#include "base/compound_file.h"

#include <QList>

namespace etalon::sheets {
namespace {

constexpr quint32 lastSectorNumber = 0xFFFF'FFFA; ///< Those above it are marks, such as the end of a chain.
constexpr qsizetype directoryEntryBytes = 128;

/// Sectors of one size, and the table that gives the next sector of each.
struct SectorChains {
    QByteArray sectors;
    qsizetype sectorBytes = 0;
    QByteArray table;

    /// Empty if the file ends before it.
    [[nodiscard]] QByteArray sector(quint32 number) const
    {
        return sectors.mid(number * sectorBytes, sectorBytes);
    }

    /// Nothing if the chain leaves the file or runs in a circle.
    [[nodiscard]] std::optional<QByteArray> chainFrom(quint32 first) const
    {
        QByteArray bytes;
        for (quint32 next = first; next <= lastSectorNumber;
             next = numberAt<quint32>(table, 4 * qsizetype{next})) {
            const QByteArray content = sector(next);
            // Only the last sector may be short.
            if (content.isEmpty() || bytes.size() % sectorBytes != 0 || bytes.size() >= sectors.size() ||
                4 * qsizetype{next} >= table.size())
                return std::nullopt;
            bytes += content;
        }
        return bytes;
    }
};

/// The header lists the first sectors of the table, and a chain of further lists names the others.
QByteArray sectorTableOf(const QByteArray& file, const SectorChains& chains)
{
    QByteArray list = file.mid(76, 436);
    for (auto next = numberAt<quint32>(file, 68); next <= lastSectorNumber && list.size() < file.size();) {
        const QByteArray more = chains.sector(next);
        if (more.size() < chains.sectorBytes)
            break;
        list += more.chopped(4);
        next = numberAt<quint32>(more, more.size() - 4);
    }
    QByteArray table;
    for (qsizetype at = 0; at < list.size() && table.size() < file.size(); at += 4) {
        const QByteArray part = chains.sector(numberAt<quint32>(list, at));
        if (part.isEmpty())
            break;
        table += part;
    }
    return table;
}

QString nameOfDirectoryEntry(const QByteArray& entry)
{
    QString name;
    for (qsizetype at = 0; at < 64 && numberAt<quint16>(entry, at) != 0; at += 2)
        name += QChar(numberAt<quint16>(entry, at));
    return name;
}

/// Empty if there is none. The entries of a folder are a tree: an embedded workbook, which has the same name,
/// is not in that of the top folder.
QByteArray topDirectoryEntry(const QByteArray& directory, const QString& name)
{
    QList<quint32> waiting{numberAt<quint32>(directory, 76)};
    for (qsizetype seen = 0; !waiting.isEmpty() && seen < directory.size(); ++seen) {
        QByteArray entry = directory.mid(waiting.takeLast() * directoryEntryBytes, directoryEntryBytes);
        if (nameOfDirectoryEntry(entry).compare(name, Qt::CaseInsensitive) == 0)
            return entry;
        if (!entry.isEmpty())
            waiting << numberAt<quint32>(entry, 68) << numberAt<quint32>(entry, 72);
    }
    return {};
}

} // namespace

std::optional<QByteArray> streamOfCompoundFile(const QByteArray& file, const QString& name)
{
    constexpr qsizetype firstSectorField = 116;
    const qsizetype sectorBytes = numberAt<quint16>(file, 30) == 12 ? 4096 : 512;
    SectorChains chains{file.mid(sectorBytes), sectorBytes, {}};
    chains.table = sectorTableOf(file, chains);
    const auto directory = chains.chainFrom(numberAt<quint32>(file, 48));
    if (!directory)
        return std::nullopt;
    const QByteArray entry = topDirectoryEntry(*directory, name);
    if (entry.isEmpty())
        return QByteArray();

    // A short stream lies in sectors of 64 bytes, which together are the stream of the first entry.
    const auto size = numberAt<quint32>(entry, 120);
    if (size < numberAt<quint32>(file, 56))
        chains = {chains.chainFrom(numberAt<quint32>(*directory, firstSectorField)).value_or(QByteArray()),
                  64, chains.chainFrom(numberAt<quint32>(file, 60)).value_or(QByteArray())};
    const auto stream = chains.chainFrom(numberAt<quint32>(entry, firstSectorField));
    if (!stream || stream->size() < size)
        return std::nullopt;
    return stream->left(size);
}

} // namespace etalon::sheets
