#include "fuzz/fuzz_targets.h"

#include "fuzz/fuzz_tools.h"
#include "plugin/yaml/catalog.h"

#include <QFile>

#include <stdexcept>

namespace etalon::test {
namespace fuzz {

void promise(bool kept, const char* what)
{
    if (!kept)
        throw std::logic_error(what);
}

QByteArray sample(const char* path)
{
    QFile file(QString(SOURCE_FOLDER "/") + path);
    promise(file.open(QIODevice::ReadOnly), path);
    return file.readAll();
}

PluginPtr builtIn(const char* id)
{
    static const Catalog catalog(":/none");
    return catalog.find(id).value();
}

} // namespace fuzz

std::vector<FuzzTarget> fuzzTargets()
{
    std::vector<FuzzTarget> all;
    for (const auto& some :
         {fuzz::lineTargets(), fuzz::tableTargets(), fuzz::fileTargets(), fuzz::typedTargets()})
        all.insert(all.end(), some.begin(), some.end());
    return all;
}

} // namespace etalon::test
