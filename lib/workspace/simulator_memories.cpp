#include "workspace/simulator_memories.h"

#include "store/setup.h"
#include "workspace/store.h"

#include <QJsonDocument>

namespace etalon {
namespace {

QString simulatedModelOf(const InstrumentEntry& entry)
{
    QStringList parts{entry.device};
    for (const auto& [name, value] : entry.simulator.asKeyValueRange())
        parts << name + '=' + value;
    return parts.join('&');
}

} // namespace

SimulatorMemories::SimulatorMemories(Store& store, const QHash<QString, QString>& stored) : store_(&store)
{
    for (const auto& [id, text] : stored.asKeyValueRange()) {
        const QJsonObject object = QJsonDocument::fromJson(text.toUtf8()).object();
        kept_.insert(id, {object["model"].toString(), object["memory"].toObject(), nullptr});
    }
}

void SimulatorMemories::adopt(const InstrumentEntry& entry, const sim::UnitPtr& unit)
{
    Kept& kept = kept_[entry.id];
    const QString model = simulatedModelOf(entry);
    if (kept.model == model)
        unit->recall(kept.unit ? kept.unit->memory() : kept.saved);
    // A unit to which nothing has been written needs no storing, so opening a project does not change it.
    if (!kept.unit)
        kept.saved = unit->memory();
    kept.model = model;
    kept.unit = unit;
}

void SimulatorMemories::forget(const QString& instrumentId)
{
    if (kept_.remove(instrumentId))
        store_->run(
            [instrumentId](Project& project) { return setSimulatorMemory(project, instrumentId, ""); },
            &guard_, [](const Result<>& /*forgotten*/) {});
}

void SimulatorMemories::save()
{
    for (auto&& [instrumentId, kept] : kept_.asKeyValueRange()) {
        const QJsonObject memory = kept.unit ? kept.unit->memory() : kept.saved;
        if (memory == kept.saved)
            continue;
        kept.saved = memory;
        const QString text = QJsonDocument(QJsonObject{{"model", kept.model}, {"memory", memory}})
                                 .toJson(QJsonDocument::Compact);
        store_->run(
            [id = instrumentId, text](Project& project) { return setSimulatorMemory(project, id, text); },
            &guard_,
            [this, id = instrumentId](const Result<>& stored) {
                if (!stored && kept_.contains(id))
                    kept_[id].saved = {}; // So that it is tried again.
            });
    }
}

} // namespace etalon
