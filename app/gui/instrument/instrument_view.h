#pragma once

#include "workspace/instrument_status.h"

#include <QWidget>

class QLabel;

namespace etalon::gui {

class Banner;
class EditBuffer;
class StatusStrip;

/// All the pages of one instrument, under its name, value and state.
class InstrumentView final : public QWidget {
    Q_OBJECT
public:
    InstrumentView(Workspace& workspace, LiveInstrument& instrument);
    ~InstrumentView() override;
    Q_DISABLE_COPY_MOVE(InstrumentView)

private:
    [[nodiscard]] QLayout* makeHeader();
    void showState();
    void showProblem(const StatusMarks& marks);

    Workspace* workspace_;
    LiveInstrument* instrument_;
    EditBuffer* edits_;
    QLabel* title_;
    QLabel* subtitle_;
    QLabel* value_;
    StatusStrip* marks_;
    Banner* state_;
};

} // namespace etalon::gui
