#pragma once

#include "workspace/forward.h"

#include <QWidget>

class QLabel;

namespace etalon::gui {

class Banner;
class EditBuffer;

/// All the pages of one instrument, under its name, value and state.
class InstrumentView final : public QWidget {
    Q_OBJECT
public:
    InstrumentView(Workspace& workspace, LiveInstrument& instrument);

private:
    void showState();

    LiveInstrument* instrument_;
    EditBuffer* edits_;
    QLabel* title_;
    QLabel* subtitle_;
    QLabel* value_;
    Banner* state_;
};

} // namespace etalon::gui
