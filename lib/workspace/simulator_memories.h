#pragma once

#include "sim/models.h"
#include "store/project.h"

namespace etalon {

class Store;

/// Keeps in the project what has been written to its simulated instruments, so that they come back with it
/// after a restart, as real ones do.
class SimulatorMemories {
public:
    /// `stored` is `Setup::simulatorMemories`.
    SimulatorMemories(Store& store, const QHash<QString, QString>& stored);
    ~SimulatorMemories() { save(); }
    Q_DISABLE_COPY_MOVE(SimulatorMemories)

    /// Gives a new simulator the memory of the one before it, unless the entry now asks for another model or
    /// other options. From then on it is this one's memory that is saved.
    void adopt(const InstrumentEntry& entry, const sim::UnitPtr& unit);
    /// For an instrument that has been removed from the project.
    void forget(const QString& instrumentId);

    /// Stores the memories that have changed.
    void save();

private:
    struct Kept {
        QString model; ///< The device and its options.
        QJsonObject saved;
        sim::UnitPtr unit; ///< Null until the instrument is started.
    };

    Store* store_;
    QObject guard_;             ///< Drops the store's answers once this object is gone.
    QHash<QString, Kept> kept_; ///< By the instrument's id.
};

} // namespace etalon
