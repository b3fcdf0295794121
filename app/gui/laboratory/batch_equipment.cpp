#include "gui/laboratory/batch_equipment.h"

#include "base/tr.h"
#include "gui/common/forms.h"
#include "gui/common/widgets.h"
#include "reference/scpi.h"
#include "sim/simulated_references.h"
#include "workspace/workspace.h"

#include <QComboBox>
#include <QLineEdit>

namespace etalon::gui {

QComboBox* makeBatchSourceChoice()
{
    QComboBox* choice = makeChoice("batchSource", {Tr::tr("By hand"), Tr::tr("Simulated")});
    choice->setEditable(true);
    choice->setInsertPolicy(QComboBox::NoInsert);
    choice->setMinimumContentsLength(24);
    choice->setToolTip(Tr::tr("Or type the link of a SCPI source, such as scpi://HOST:5025."));
    return choice;
}

Result<BatchBench> batchBenchOf(Workspace& workspace, const Batch& batch, const QComboBox* source)
{
    const QString chosen = source->currentText().trimmed();
    const bool simulated = chosen == source->itemText(1);
    BatchBench bench;
    for (const BatchUnit& unit : batch.units) {
        const LiveInstrument* instrument = workspace.instrument(unit.instrumentId);
        if (instrument == nullptr)
            continue;
        bench.reaches.insert(unit.connection, instrument->access());
        if (simulated && instrument->simulator())
            bench.sources.push_back(sim::referencesFor(instrument->simulator(), {unit.record}).source);
    }
    if (simulated && bench.sources.empty())
        return badInput(Tr::tr("A simulated source can only feed a simulated instrument."));
    if (simulated || chosen.isEmpty() || chosen == source->itemText(0))
        return bench;
    const auto calibrator = ScpiInstrument::make(chosen, automaticScpiModel);
    if (!calibrator)
        return fail(calibrator.error());
    bench.sources.push_back(*calibrator);
    return bench;
}

void askForConnectedUnit(Workspace& workspace, const Batch& batch, QWidget* parent,
                         const std::function<void(const BatchUnit&)>& found)
{
    auto* dialog = new FormDialog(Tr::tr("Connected instrument"), parent);
    QComboBox* instruments = makeChoice("connectedInstrument", {});
    QComboBox* parameter = makeChoice("connectedParameter", {});
    QLineEdit* serial = makeField("connectedSerial", {}, Tr::tr("The one that it reports"));
    addField(dialog->form(), Tr::tr("Instrument"), instruments);
    addField(dialog->form(), Tr::tr("Reading"), parameter);
    addField(dialog->form(), Tr::tr("Serial number"), serial);
    QObject::connect(instruments, &QComboBox::currentIndexChanged, dialog, [=, &workspace] {
        parameter->clear();
        const LiveInstrument* chosen = workspace.instrument(instruments->currentData().toString());
        if (chosen == nullptr)
            return;
        for (const QString& id : chosen->plugin().polledIds())
            parameter->addItem(chosen->plugin().at(id).name.shown(), id);
        parameter->setCurrentIndex(std::max(parameter->findData(chosen->plugin().mainValue), 0));
    });
    for (const LiveInstrument* each : workspace.instruments())
        instruments->addItem(each->title(), each->entry().id);

    dialog->onAcceptStart([=, &workspace]() -> Result<> {
        const QString id = instruments->currentData().toString();
        LiveInstrument* chosen = workspace.instrument(id);
        if (chosen == nullptr)
            return badInput(Tr::tr("Add the instrument to a line first."));
        const auto job = [batch, id, reading = parameter->currentData().toString(),
                          number = serial->text().trimmed()](Instrument& instrument) {
            return connectedUnit(batch, instrument, reading, id, number);
        };
        chosen->run(job, dialog, [dialog, id, found](Result<BatchUnit> unit) {
            dialog->finish(unit ? Result<>() : fail(unit.error()));
            if (unit) {
                unit->instrumentId = id;
                found(*unit);
            }
        });
        return {};
    });
    present(dialog);
}

} // namespace etalon::gui
