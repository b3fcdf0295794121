#pragma once

#include "record.h"
#include "result.h"

#include <QJsonObject>

namespace etalon {

/// The record as the project stores it and the command line prints it, with the errors and verdicts worked
/// out.
[[nodiscard]] QJsonObject toJson(const Record& record);

[[nodiscard]] Result<Record> recordFromJson(const QJsonObject& json);

} // namespace etalon
