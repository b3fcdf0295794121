#pragma once

#include "store/project.h"

/// Which traces each trend shows. A trend is that of an instrument or, with an empty `subject`, of them all.
namespace etalon {

/// The traces' keys; see `Trace::key`.
[[nodiscard]] QStringList trendChoice(const Project& project, const QString& subject);
[[nodiscard]] Result<> setTrendChoice(Project& project, const QString& subject, const QStringList& keys);

/// The values that are on any trend, each named by `valueKey`.
[[nodiscard]] QStringList trendedValues(const Project& project);

} // namespace etalon
