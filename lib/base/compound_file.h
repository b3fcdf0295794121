#pragma once

#include <QByteArray>
#include <QString>
#include <QtEndian>

#include <optional>

/// The container of an XLS workbook, which is a small file system: see Microsoft's [MS-CFB].
namespace etalon::sheets {

/// The little-endian number at this place, or zero if it would end beyond the bytes.
template <class Number>
[[nodiscard]] Number numberAt(QByteArrayView bytes, qsizetype at)
{
    return at + qsizetype{sizeof(Number)} <= bytes.size() ? qFromLittleEndian<Number>(bytes.data() + at)
                                                          : Number();
}

/// The content of a stream in the top folder. Empty if there is none of that name, and nothing if the file is
/// damaged.
[[nodiscard]] std::optional<QByteArray> streamOfCompoundFile(const QByteArray& file, const QString& name);

} // namespace etalon::sheets
