#include "gui/configuration/configuration_dialogs.h"

#include "base/tr.h"
#include "configuration/configuration_file.h"
#include "gui/common/forms.h"
#include "gui/common/paper_dialog.h"
#include "gui/common/widgets.h"
#include "gui/configuration/audit_page.h"
#include "gui/configuration/bench_dialog.h"
#include "gui/configuration/configuration_editor.h"
#include "gui/configuration/configuration_page.h"
#include "gui/configuration/configuration_picker.h"
#include "gui/configuration/restore_dialog.h"
#include "gui/line/line_dialogs.h"
#include "report/configuration_papers.h"
#include "workspace/demo_bench.h"
#include "workspace/workspace.h"

#include <QComboBox>
#include <QDir>
#include <QProgressDialog>

namespace etalon::gui {
namespace {

using ConfigurationHandler = std::function<void(const PluginPtr&, const Configuration&, const QString& path)>;

void askForConfiguration(const Workspace& workspace, QWidget* parent, const ConfigurationHandler& chosen)
{
    askOpenPath(parent, Tr::tr("Open a configuration"), configurationFilter(),
                [&workspace, parent, chosen](const QString& path) {
                    showIfFailed(parent, loadConfiguration(path).and_then([&](const Configuration& stored) {
                        return workspace.catalog().find(stored.device).and_then([&](const PluginPtr& plugin) {
                            return fitted(*plugin, stored).map([&](const Configuration& configuration) {
                                chosen(plugin, configuration, path);
                            });
                        });
                    }));
                });
}

CommissionedInstrument commissioned(const LiveInstrument& instrument,
                                    const std::vector<RecordSummary>& records)
{
    const InstrumentEntry& entry = instrument.entry();
    const Parameter& main = instrument.plugin().at(instrument.plugin().mainValue);
    const auto record = std::ranges::find(records, entry.id, &RecordSummary::instrumentId);
    return {instrument.sharedPlugin(),
            configurationOf(instrument),
            shownLocationOf(instrument),
            entry.settings.address,
            describeSettings(entry.settings, instrument.line().entry().endpoint.kind),
            instrument.values().contains(main.id)
                ? main.inBothLanguages(instrument.values()[main.id], instrument.values())
                : LocalText(),
            record != records.end() ? record->due : QDate()};
}

} // namespace

void newConfiguration(Workspace& workspace, const LiveInstrument* offered, QWidget* parent)
{
    auto* dialog = new FormDialog(Tr::tr("New configuration"), parent);
    QComboBox* model = makeChoice("device", {});
    const QList<PluginPtr> plugins = workspace.catalog().plugins();
    for (const PluginPtr& plugin : plugins)
        model->addItem(plugin->fullName(), plugin->id);
    model->setCurrentIndex(offered != nullptr ? std::max(model->findData(offered->plugin().id), 0) : 0);
    addField(dialog->form(), Tr::tr("Model"), model);
    QObject::connect(dialog, &QDialog::accepted, parent, [&workspace, parent, plugins, model] {
        const PluginPtr& plugin = plugins.at(model->currentIndex());
        present(new ConfigurationEditor(workspace, plugin, factoryConfiguration(*plugin), {}, parent));
    });
    present(dialog);
}

void editConfiguration(Workspace& workspace, QWidget* parent)
{
    askForConfiguration(workspace, parent,
                        [&workspace, parent](const PluginPtr& plugin, const Configuration& configuration,
                                             const QString& path) {
                            present(new ConfigurationEditor(workspace, plugin, configuration, path, parent));
                        });
}

void compareFiles(Workspace& workspace, QWidget* parent)
{
    askForConfiguration(
        workspace, parent,
        [&workspace, parent](const PluginPtr& plugin, const Configuration& /*read*/, const QString& path) {
            presentPage(new ConfigurationPage(workspace, plugin, path), plugin->name.shown(), parent, 0.85);
        });
}

void applyConfiguration(Workspace& workspace, QWidget* parent)
{
    askForConfiguration(workspace, parent,
                        [&workspace, parent](const PluginPtr& /*plugin*/, const Configuration& configuration,
                                             const QString& path) {
                            present(new RestoreDialog(workspace, configuration, nullptr, parent,
                                                      QDir::toNativeSeparators(path)));
                        });
}

void startBenchMode(Workspace& workspace, const LiveLine* offered, QWidget* parent)
{
    askForConfiguration(
        workspace, parent,
        [&workspace, offered, parent](const PluginPtr& plugin, const Configuration& configuration,
                                      const QString& /*path*/) {
            askForLine(workspace, offered, parent,
                       [&workspace, parent, plugin, configuration](LiveLine& line) {
                           present(new BenchDialog(workspace, line, plugin, configuration, parent));
                       });
        });
}

void showConfigurationSheet(Workspace& workspace, const PluginPtr& plugin, const Configuration& configuration,
                            QWidget* parent)
{
    const auto show = [plugin, configuration, parent](const Laboratory& laboratory) {
        const auto make = [plugin, configuration, laboratory](Language language) {
            return configurationSheet(*plugin, configuration, laboratory, language);
        };
        present(new PaperDialog(Tr::tr("Configuration sheet"), make, parent));
    };
    workspace.reader().run(
        [](const Project& project) { return Result<Laboratory>(project.laboratory()); }, parent,
        [parent, show](const Result<Laboratory>& laboratory) { showIfFailed(parent, laboratory.map(show)); });
}

void showCommissioningReport(Workspace& workspace, LiveLine& line, QWidget* parent)
{
    struct Stored {
        std::vector<RecordSummary> records;
        Laboratory laboratory;
    };
    const auto read = [](const Project& project) {
        return project.dueList().map(
            [&](const std::vector<RecordSummary>& records) { return Stored{records, project.laboratory()}; });
    };
    const auto showReport = [&workspace, &line, parent](const Stored& stored) {
        const TrafficCounts counts = line.worker().traffic().counts();
        Commissioning report{line.fullTitle(), QDateTime::currentDateTimeUtc(), counts.requests,
                             counts.unanswered};
        for (const LiveInstrument* instrument : workspace.instrumentsOn(line))
            report.instruments.push_back(commissioned(*instrument, stored.records));
        const auto make = [report, laboratory = stored.laboratory](Language language) {
            return commissioningReport(report, laboratory, language);
        };
        present(new PaperDialog(Tr::tr("Commissioning report"), make, parent));
    };
    const auto show = [&workspace, parent, read, showReport] {
        workspace.reader().run(read, parent, [parent, showReport](const Result<Stored>& stored) {
            showIfFailed(parent, stored.map(showReport));
        });
    };
    // The settings are read afresh; the line does its jobs in order.
    auto* waiting =
        new QProgressDialog(Tr::tr("Reading the instrument's settings…"), Tr::tr("Cancel"), 0, 0, parent);
    for (LiveInstrument* instrument : workspace.instrumentsOn(line))
        instrument->refresh(Line::Priority::User);
    line.worker().runOnChannel([](const Channel& /*channel*/) { return true; }, waiting,
                               [waiting, show](bool /*done*/) {
                                   if (waiting->isVisible()) {
                                       waiting->accept();
                                       show();
                                   }
                               });
    present(waiting);
}

void showAuditTrail(Workspace& workspace, QWidget* parent)
{
    presentPage(new AuditPage(workspace), Tr::tr("Audit trail"), parent, 0.9);
}

} // namespace etalon::gui
