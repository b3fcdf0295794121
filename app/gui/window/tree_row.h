#pragma once

#include "workspace/instrument_status.h"

#include <QStyledItemDelegate>

namespace etalon::gui {

/// What a row of the tree shows beside its icon.
struct TreeRow {
    static constexpr int role = Qt::UserRole + 1;

    QString title;
    QString value;                  ///< At the right end.
    QString valueIcon;              ///< Its name; may be empty.
    QString note;                   ///< An instrument's second line, with `marks`. Other rows have none.
    StatusMarks marks;              ///< The first has the row's own icon.
    std::optional<double> progress; ///< From 0 to 1, as a bar along the bottom.

    bool operator==(const TreeRow&) const = default;
};

/// Paints a `TreeRow` across the whole width of the tree.
class TreeRowDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;
};

} // namespace etalon::gui
