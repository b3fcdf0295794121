#pragma once

#include "base/json_fields.h"

namespace etalon::sim {

/// What a simulated instrument keeps through a loss of power. A unit names each such member once, in
/// `Unit::keepIn`, and that serves both for saving and for recalling.
class Memory {
public:
    /// For saving.
    Memory() = default;
    /// For recalling. A member that the contents lack, or hold in another shape, stays as it is.
    explicit Memory(QJsonObject contents) : contents_(std::move(contents)), recalling_(true) {}

    [[nodiscard]] bool isRecalling() const { return recalling_; }
    [[nodiscard]] const QJsonObject& contents() const { return contents_; }

    template <class T>
    void keep(const QString& name, T& member)
    {
        if (!recalling_)
            contents_[name] = json::write(member);
        else if (T recalled = member; json::read(contents_.value(name), recalled))
            member = recalled;
    }

    template <class T, std::size_t Size>
    void keep(const QString& name, std::array<T, Size>& member)
    {
        QList<T> items(member.begin(), member.end());
        keep(name, items);
        if (std::cmp_equal(items.size(), Size))
            std::ranges::copy(items, member.begin());
    }

    /// A field of fixed length.
    void keep(const QString& name, QByteArray& member)
    {
        QString hex = member.toHex();
        keep(name, hex);
        if (const QByteArray bytes = QByteArray::fromHex(hex.toLatin1()); bytes.size() == member.size())
            member = bytes;
    }

private:
    QJsonObject contents_;
    bool recalling_ = false;
};

} // namespace etalon::sim
