#pragma once

#include "catalog.h"
#include "live_instrument.h"

namespace etalon::gui {

/// An open project with its lines and instruments at work. A change is stored before it takes effect.
class Workspace final : public QObject {
    Q_OBJECT
public:
    [[nodiscard]] static Result<std::unique_ptr<Workspace>> open(const QString& path);

    explicit Workspace(Project project) : project_(std::move(project)) {}

    [[nodiscard]] const Project& project() const { return project_; }
    [[nodiscard]] const Catalog& catalog() const { return catalog_; }

    /// Broken plugins, and stored instruments that cannot be started. Those stay in the project.
    [[nodiscard]] const QStringList& problems() const { return problems_; }

    /// By line, then by address.
    [[nodiscard]] QList<LiveInstrument*> instruments() const;

    /// The line at this endpoint, made if there is none. It is stored with its first instrument.
    [[nodiscard]] LiveLine& lineAt(const Endpoint& endpoint);

    /// Adds the instrument, or changes the one with its id.
    [[nodiscard]] Result<LiveInstrument*> save(const Endpoint& endpoint, InstrumentEntry entry);
    [[nodiscard]] Result<> remove(const LiveInstrument& instrument);

    /// Adds the demo's instruments that are not there yet, and returns the first.
    [[nodiscard]] Result<LiveInstrument*> openDemoBench();

    [[nodiscard]] Result<> addRecord(Record& record, const LiveInstrument& instrument);

signals:
    void instrumentsChanged();
    /// Whatever refers to the instrument must let go of it now.
    void removing(const etalon::gui::LiveInstrument* instrument);
    void recordsChanged();
    /// A change that no call is waiting for could not be stored.
    void failed(const etalon::Error& error);

private:
    [[nodiscard]] Result<> load();
    [[nodiscard]] Result<std::unique_ptr<LiveInstrument>> start(LiveLine& line, const InstrumentEntry& entry);
    [[nodiscard]] LiveInstrument* findAt(const LiveLine& line, int address) const;
    void stop(const QString& id);

    Project project_;
    Catalog catalog_;
    QStringList problems_;
    /// An emptied line stays, idle and with its port closed: stopping it would wait for its last request.
    std::vector<std::unique_ptr<LiveLine>> lines_;
    std::map<QString, std::unique_ptr<LiveInstrument>> instruments_; ///< By id.
};

} // namespace etalon::gui
