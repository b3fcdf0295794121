#pragma once

#include "record.h"

namespace etalon {

// The protocol's templates, filled in. All that comes from the record is escaped.

[[nodiscard]] QString protocolHtml(const Record& record, Language language);
[[nodiscard]] QString footerHtml(const Record& record, Language language, int page, int pages);

} // namespace etalon
