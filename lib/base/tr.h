#pragma once

#include <QCoreApplication>

namespace etalon {

/// The one translation context: `Tr::tr("text")` works in any function or class.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(Tr)
};

} // namespace etalon
