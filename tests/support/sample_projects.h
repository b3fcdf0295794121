#pragma once

#include <QString>

namespace etalon::test {

/// Makes the sample project of an earlier format in the scratch folder, and returns its path.
QString sampleProject(int format);

} // namespace etalon::test
