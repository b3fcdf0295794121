#pragma once

#include "record.h"

#include <QDialog>

#include <memory>

class QComboBox;
class QPrinter;

namespace etalon::gui {

class Banner;

/// Shows a protocol as it will be on paper, prints it and saves it as PDF, in either language.
class ProtocolDialog final : public QDialog {
    Q_OBJECT
public:
    ProtocolDialog(Record record, QWidget* parent);
    ~ProtocolDialog() override;
    Q_DISABLE_COPY_MOVE(ProtocolDialog)

private:
    [[nodiscard]] Language language() const;
    void paintOn(QPrinter* printer);
    void print();
    void savePdf();

    Record record_;
    std::unique_ptr<QPrinter> printer_;
    QComboBox* language_;
    Banner* banner_;
};

} // namespace etalon::gui
