#pragma once

#include "record.h"

#include <QWizardPage>

class QTableWidget;

/// The wizard's pages that only ask. Each writes into the record as the user types.
namespace etalon::gui {

/// Who verifies what, and for whom.
class PartiesPage final : public QWizardPage {
    Q_OBJECT
public:
    explicit PartiesPage(Record& record);
};

class StandardsPage final : public QWizardPage {
    Q_OBJECT
public:
    /// `required` is what the method asks of the standards.
    StandardsPage(Record& record, const QString& required);

    [[nodiscard]] bool isComplete() const override { return !record_->standards.empty(); }

private:
    void takeRows();

    Record* record_;
    QTableWidget* table_;
};

class InspectionPage final : public QWizardPage {
    Q_OBJECT
public:
    explicit InspectionPage(Record& record);

    [[nodiscard]] bool isComplete() const override;

private:
    Record* record_;
};

} // namespace etalon::gui
