#pragma once

#include <QTemporaryDir>

namespace etalon::test {

/// Gives this process, and those it starts, empty folders for settings and data, English, and no display.
/// Make it before the application.
class OwnHome {
public:
    OwnHome();

private:
    QTemporaryDir folder_;
};

} // namespace etalon::test
