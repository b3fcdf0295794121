#pragma once

#include "workspace/instrument_status.h"

#include <QWidget>

namespace etalon::gui {

/// The marks of an instrument's status as a row of buttons. Where there is no room for all their words, the
/// least urgent show only their icons.
class StatusStrip final : public QWidget {
    Q_OBJECT
public:
    StatusStrip();

    void display(const StatusMarks& marks);

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override;

signals:
    void chosen(etalon::StatusMark::Kind kind);

private:
    class Chip;

    void resizeEvent(QResizeEvent* event) override;
    void placeChips();
    [[nodiscard]] int chipHeight() const;

    StatusMarks marks_;
    QList<Chip*> chips_;
};

} // namespace etalon::gui
