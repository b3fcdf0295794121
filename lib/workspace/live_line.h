#pragma once

#include "instrument/line.h"
#include "sim/bench.h"
#include "store/project_journal.h"

namespace etalon {

/// Says how to reach an instrument at the moment of asking.
using SettingsSource = std::function<Result<LineSettings>()>;

/// A line of the project at work: its thread and, for a simulated one, its bench.
class LiveLine final : public QObject {
    Q_OBJECT
public:
    LiveLine(const LineEntry& entry, const std::shared_ptr<ProjectJournal>& journal);

    /// The read-only switch as the workspace last saw it, for saying so before the user tries. The line's
    /// journal asks the project itself before each write.
    [[nodiscard]] Result<> mayWrite() const;
    void setReadOnly(bool readOnly) { readOnly_ = readOnly; }

    [[nodiscard]] const LineEntry& entry() const { return entry_; }
    /// The name that the user has given it; may be empty.
    [[nodiscard]] const QString& givenName() const { return givenName_; }
    void setGivenName(const QString& name) { givenName_ = name; }
    /// Its port, or what stands for the port of a simulated line.
    [[nodiscard]] QString portTitle() const;
    /// Its given name or, without one, its port.
    [[nodiscard]] QString title() const { return givenName_.isEmpty() ? portTitle() : givenName_; }
    /// Both, for a document.
    [[nodiscard]] QString fullTitle() const;
    /// The same in every program and language.
    [[nodiscard]] QString name() const
    {
        return entry_.endpoint.text() + (entry_.endpoint.udp ? " udp" : "");
    }
    /// For the line's thread.
    [[nodiscard]] const std::shared_ptr<ProjectJournal>& journal() const { return journal_; }
    [[nodiscard]] Line& worker() { return worker_; }

    /// Null unless the line is simulated.
    [[nodiscard]] const sim::BenchPtr& bench() const { return bench_; }

    // Both wait their turn behind the jobs already given, so that a clean-up still finds its instrument.
    void plugIn(const sim::UnitPtr& unit)
    {
        worker_.post(Line::Priority::User, [bench = bench_, unit] { bench->add(unit); });
    }
    void unplug(const sim::UnitPtr& unit)
    {
        worker_.post(Line::Priority::User, [bench = bench_, unit] { bench->remove(unit); });
    }

    [[nodiscard]] bool isConnected() const { return connected_; }
    void setConnected(bool connected);

    /// While another program has the line its port stays closed, and every request fails with `why`. The jobs
    /// that were already given are done first.
    void setAway(const std::optional<Error>& why);
    [[nodiscard]] bool isAway() const { return away_; }

signals:
    void connectedChanged();

private:
    LineEntry entry_;
    QString givenName_;
    std::shared_ptr<ProjectJournal> journal_;
    sim::BenchPtr bench_;
    Line worker_;
    bool connected_ = true;
    bool away_ = false;
    bool readOnly_ = false;
};

} // namespace etalon
