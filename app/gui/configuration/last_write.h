#pragma once

#include "configuration/put_back.h"
#include "workspace/forward.h"

#include <QWidget>

class QPushButton;

namespace etalon::gui {

class Banner;

/// The last write that the window has made to an instrument. It belongs to the instrument and not to a page,
/// because a restore also reaches instruments whose pages have never been opened.
class LastWrite final : public QObject {
    Q_OBJECT
public:
    [[nodiscard]] static LastWrite& of(LiveInstrument& instrument);

    /// Without changes if there is none.
    [[nodiscard]] const PastWrite& write() const { return write_; }

    /// Only a write that has succeeded is kept. One that has not is dealt with in its own dialog.
    void take(const WriteReport& report);
    void forget();

signals:
    void changed();

private:
    explicit LastWrite(LiveInstrument& instrument);

    LiveInstrument* instrument_;
    PastWrite write_;
};

/// Says under an instrument's pages what was last written, and offers to put it back.
class LastWriteBar final : public QWidget {
    Q_OBJECT
public:
    explicit LastWriteBar(LiveInstrument& instrument);

private:
    void showWrite();

    LiveInstrument* instrument_;
    Banner* banner_;
    QPushButton* putBack_;
};

} // namespace etalon::gui
