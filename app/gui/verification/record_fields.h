#pragma once

#include "procedure/record.h"

class QFormLayout;
class QLineEdit;

/// Rows of a form that write into a record as the user types. The record must outlive them.
namespace etalon::gui {

/// "Periodic verification", "Initial verification" or "Calibration".
[[nodiscard]] QString kindOfWorkText(const Record& record);

/// Who verifies what, for whom and for how long. Returns the verifier's field.
QLineEdit* addParties(QFormLayout* form, Record& record);

/// Who accepts a deviation from the method, and why. They count only for a calibration.
void addDeviationConsent(QFormLayout* form, Record& record);

} // namespace etalon::gui
