#pragma once

#include "base/growing_file.h"
#include "gui/common/work_under_way.h"
#include "workspace/live_instrument.h"

#include <QTimer>
#include <QWidget>

class QCheckBox;
class QLineEdit;
class QPlainTextEdit;
class QPushButton;
class QSpinBox;

namespace etalon::gui {

class Banner;

/// Sends any HART command with any data, once or again and again, and shows the bytes and their fields. A
/// loop current fixed from here is released when the page is left.
class ConsolePage final : public QWidget, public WorkUnderWay {
    Q_OBJECT

public:
    explicit ConsolePage(LiveInstrument& instrument);
    ~ConsolePage() override;
    Q_DISABLE_COPY_MOVE(ConsolePage)

    [[nodiscard]] QString workUnderWay() const override;

private:
    void hideEvent(QHideEvent* event) override;

    [[nodiscard]] QLayout* makeRequestRow();
    void start();
    void send();
    void release();
    void chooseLog(bool wanted);
    void append(const QStringList& lines);

    LiveInstrument* instrument_;
    QSpinBox* command_;
    QLineEdit* data_;
    QCheckBox* repeat_;
    QSpinBox* period_;
    QPushButton* send_;
    QCheckBox* logging_;
    QPlainTextEdit* output_;
    Banner* banner_;
    QTimer next_;
    GrowingFile log_;
    Request request_;
    bool running_ = false;
    bool currentFixed_ = false;
};

} // namespace etalon::gui
