#pragma once

#include "store/event_log.h"
#include "store/line_names.h"

#include <QSet>
#include <QVariantList>

namespace etalon {

/// Names one value of one instrument in the lists of a `Setup`.
[[nodiscard]] inline QString valueKey(const QString& instrumentId, const QString& parameter)
{
    return instrumentId + ' ' + parameter;
}

/// All that a project says about how its lines are to be run, as it was at one moment.
struct Setup {
    std::vector<LineEntry> lines;
    std::vector<InstrumentEntry> instruments;
    std::vector<ValueLimits> limits;
    QStringList published;    ///< Value keys, in the order of their Modbus registers.
    QStringList writable;     ///< Value keys of the parameters that a SCADA system may write.
    QSet<QString> unfinished; ///< The instruments in which an unfinished run has left changes.
    bool readOnly = false;
    bool hasArchive = false; ///< Known only while there are no instruments.
    QStringList anyModel;    ///< The instruments that are used although they are not their plugins' models.
    std::vector<LineName> names;
    QStringList trended; ///< Value keys of all that is on a trend.
    /// By the instrument's id. They change often and matter only at the start, so `SetupWatch` ignores them.
    QHash<QString, QString> simulatorMemories;

    [[nodiscard]] static Result<Setup> of(const Project& project);
};

/// Notices that the setup may have changed, at a small part of the cost of reading it. The recorder writes
/// to the project all the time, so neither the file's time nor SQLite's own change counter can tell.
class SetupWatch {
public:
    /// Nothing if the setup is as it was at the last call.
    [[nodiscard]] Result<std::optional<Setup>> readIfChanged(const Project& project);

private:
    QList<QVariantList> seen_;
};

/// Adds the value to the published ones, or takes it out. The others keep their registers, so that a system
/// that reads them is not misled; the next value to be added fills the gap.
[[nodiscard]] Result<> setPublished(Project& project, const QStringList& keys, bool published);

[[nodiscard]] Result<> setWritable(Project& project, const QString& key, bool writable);

[[nodiscard]] Result<> setAnyModel(Project& project, const QString& instrumentId, bool accepted);

[[nodiscard]] Result<> setSimulatorMemory(Project& project, const QString& instrumentId, const QString& text);

} // namespace etalon
