#pragma once

#include "plugin/configuration.h"
#include "workspace/forward.h"

#include <QComboBox>

namespace etalon::gui {

/// Chooses a configuration of one model: the instrument's, the factory's, a snapshot or a file.
class ConfigurationPicker final : public QComboBox {
    Q_OBJECT
public:
    /// `instrument` may be null.
    ConfigurationPicker(Workspace& workspace, PluginPtr plugin, const LiveInstrument* instrument,
                        const QString& name);

    enum Kind { Instrument, Factory, Snapshot, File, OtherFile, None };

    [[nodiscard]] Kind kind() const;
    [[nodiscard]] Result<Configuration> configuration() const;

    /// What to call the chosen one in a question about writing it.
    [[nodiscard]] QString sourceName() const;

    void choose(Kind kind) { setCurrentIndex(findData(kind, kindRole)); }
    void chooseFile(const QString& path);
    void listSnapshots();

signals:
    void chosen();

private:
    static constexpr int kindRole = Qt::UserRole + 1;

    void readSnapshot();
    void insert(int index, const QString& text, Kind kind, const QVariant& key = {});

    Workspace* workspace_;
    PluginPtr plugin_;
    const LiveInstrument* instrument_;
    Result<Configuration> snapshot_; ///< The chosen one, once it has been read.
};

QString configurationFilter();

/// What the window last read of it; without values unless it answers.
Configuration configurationOf(const LiveInstrument& instrument);

} // namespace etalon::gui
