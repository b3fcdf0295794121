#pragma once

#include <QByteArrayList>

#include <vector>

namespace etalon::test {

/// One of our parsers, fed any bytes. It throws if what comes out breaks a promise.
struct FuzzTarget {
    const char* name;
    void (*feed)(const QByteArray&);
    QByteArrayList seeds;
    int mutations = 400; ///< How many the ordinary tests try, which is fewer for a slow target.
};

std::vector<FuzzTarget> fuzzTargets();

} // namespace etalon::test
