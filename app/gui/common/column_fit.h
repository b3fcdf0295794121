#pragma once

#include <QObject>

class QAbstractItemView;
class QHeaderView;

namespace etalon::gui {

/// Sees to it that a list can be read whole. Its columns share its width so that the last ones stay in sight,
/// and a cell that is still cut short shows all its text in a tool tip.
class ColumnFit final : public QObject {
    Q_OBJECT
public:
    /// The one that belongs to this view, which is made if need be. `header` is the view's row of titles.
    static ColumnFit& of(QAbstractItemView* view, QHeaderView* header);

    /// Widens each column that is narrower than its title.
    void fitTitles();

    /// Gives each column the width of its contents, and takes from the widest if there is no room for that.
    /// It does so again whenever the view is resized, until the user drags a column.
    void fitContents();

    /// Fits the columns to contents that have changed, unless the user has dragged one.
    void refit();

private:
    ColumnFit(QAbstractItemView* view, QHeaderView* header);

    bool eventFilter(QObject* watched, QEvent* event) override;
    [[nodiscard]] bool showCutText(const QPoint& place) const;

    QAbstractItemView* view_;
    QHeaderView* header_;
    bool followsWidth_ = false;
    int fittedWidth_ = 0;
};

} // namespace etalon::gui
