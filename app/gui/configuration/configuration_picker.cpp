#include "gui/configuration/configuration_picker.h"

#include "base/tr.h"
#include "configuration/configuration_file.h"
#include "gui/common/widgets.h"
#include "store/audit_trail.h"
#include "workspace/workspace.h"

#include <QDir>
#include <QFileInfo>

namespace etalon::gui {

QString configurationFilter()
{
    return Tr::tr("Configurations (*.yaml *.yml);;All files (*)");
}

Configuration configurationOf(const LiveInstrument& instrument)
{
    const Plugin& plugin = instrument.plugin();
    const QString own = serialNumberIn(plugin, instrument.values());
    return {plugin.id,
            QDateTime::currentDateTimeUtc(),
            instrument.title(),
            own.isEmpty() ? instrument.entry().serialNumber : own,
            instrument.isSimulated(),
            instrument.answers() ? storedAmong(plugin, instrument.values()) : Values()};
}

ConfigurationPicker::ConfigurationPicker(Workspace& workspace, PluginPtr plugin,
                                         const LiveInstrument* instrument, const QString& name)
    : workspace_(&workspace), plugin_(std::move(plugin)), instrument_(instrument)
{
    setObjectName(name);
    setAccessibleName(Tr::tr("Configuration"));
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(26);
    if (instrument != nullptr)
        insert(count(), Tr::tr("In the instrument"), Instrument);
    insert(count(), Tr::tr("Factory defaults"), Factory);
    insert(count(), Tr::tr("From a file…"), OtherFile);
    setPlaceholderText(Tr::tr("Choose a file or a snapshot"));
    connect(this, &QComboBox::activated, this, [this] {
        if (kind() == OtherFile) {
            choose(None);
            askOpenPath(this, Tr::tr("Open a configuration"), configurationFilter(),
                        [this](const QString& path) { chooseFile(path); });
        }
        if (kind() == Snapshot)
            readSnapshot();
        emit chosen();
    });
}

ConfigurationPicker::Kind ConfigurationPicker::kind() const
{
    return currentIndex() < 0 ? None : static_cast<Kind>(currentData(kindRole).toInt());
}

QString ConfigurationPicker::sourceName() const
{
    return kind() == File ? QDir::toNativeSeparators(currentData().toString()) : currentText();
}

void ConfigurationPicker::insert(int index, const QString& text, Kind kind, const QVariant& key)
{
    insertItem(index, text, key);
    setItemData(index, kind, kindRole);
}

void ConfigurationPicker::chooseFile(const QString& path)
{
    if (findData(path) < 0)
        insert(findData(OtherFile, kindRole), QFileInfo(path).fileName(), File, path);
    setCurrentIndex(findData(path));
    emit chosen();
}

void ConfigurationPicker::listSnapshots()
{
    constexpr int mostListed = 200;
    if (instrument_ == nullptr)
        return;
    const auto job = [id = instrument_->entry().id](const Project& project) {
        return AuditTrail(project).snapshots(id, mostListed);
    };
    workspace_->reader().run(job, this, [this](const Result<std::vector<SnapshotSummary>>& snapshots) {
        int index = findData(OtherFile, kindRole);
        for (const SnapshotSummary& each : snapshots.value_or(std::vector<SnapshotSummary>())) {
            if (itemData(++index) != each.number)
                insert(index, Tr::tr("Snapshot of %1").arg(formatTime(each.time.toMSecsSinceEpoch())),
                       Snapshot, each.number);
        }
    });
}

void ConfigurationPicker::readSnapshot()
{
    snapshot_ = badInput(Tr::tr("Working…"));
    const int number = currentData().toInt();
    workspace_->reader().run(
        [number](const Project& project) { return AuditTrail(project).snapshot(number); }, this,
        [this, number](const Result<Configuration>& read) {
            if (kind() == Snapshot && currentData().toInt() == number) {
                snapshot_ = read;
                emit chosen();
            }
        });
}

Result<Configuration> ConfigurationPicker::configuration() const
{
    if (kind() == Instrument)
        return instrument_->answers() ? Result<Configuration>(configurationOf(*instrument_))
                                      : fail(Fault::Timeout, Tr::tr("The instrument is not being read."));
    if (kind() == None || kind() == OtherFile)
        return badInput(Tr::tr("Choose a backup file or a snapshot to compare with or to restore."));
    if (kind() == Factory)
        return factoryConfiguration(*plugin_);
    return (kind() == File ? loadConfiguration(currentData().toString()) : snapshot_)
        .and_then([this](const Configuration& found) { return fitted(*plugin_, found); });
}

} // namespace etalon::gui
