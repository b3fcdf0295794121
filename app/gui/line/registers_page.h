#pragma once

#include "instrument/raw_registers.h"
#include "workspace/live_line.h"

#include <QWidget>

class QComboBox;
class QLineEdit;
class QPushButton;
class QSpinBox;
class QTreeWidget;

namespace etalon::gui {

class Banner;
class RawFormatFields;

/// Reads and writes any table of any Modbus instrument, in any type and byte order.
class RegistersPage final : public QWidget {
    Q_OBJECT
public:
    RegistersPage(LiveLine& line, SettingsSource settings);

private:
    enum Column { Address, Reference, Bytes, Shown, FirstOrder };

    [[nodiscard]] QLayout* makeChoices();
    void offerMeanings();
    [[nodiscard]] Result<RegisterBlock> chosenBlock() const;
    void forget();
    void read();
    void showValues(const RegisterBlock& block, const QList<QByteArray>& values);
    void askToWrite();

    LiveLine* line_;
    SettingsSource settings_;
    std::optional<std::pair<LineSettings, RegisterBlock>> shown_; ///< What the rows are of.
    bool reading_ = false;

    QComboBox* table_;
    QLineEdit* start_;
    QComboBox* meaning_;
    QSpinBox* count_;
    QComboBox* type_;
    QComboBox* order_;
    QComboBox* registerSize_ = nullptr;
    RawFormatFields* details_;
    QTreeWidget* list_;
    Banner* banner_;
    Banner* written_;
    QLineEdit* value_;
    QComboBox* function_;
    QPushButton* write_;
};

} // namespace etalon::gui
