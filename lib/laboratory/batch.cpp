#include "laboratory/batch.h"

#include "base/numbers.h"
#include "base/rewording.h"
#include "base/tr.h"
#include "laboratory/method_scale.h"
#include "laboratory/standards.h"
#include "laboratory/validity.h"
#include "procedure/planning.h"

#include <algorithm>
#include <cmath>

namespace etalon {
namespace {

Points batchPoints(const Scale& scale, const std::vector<double>& percents, bool bothWays)
{
    Points points;
    for (const double percent : percents)
        points.push_back(
            {.percent = percent,
             .planned = roundTo(std::lerp(scale.low, scale.high, percent / 100), scale.decimals)});
    for (std::size_t count = bothWays ? points.size() : 0; count > 0; --count) {
        Point down = points[count - 1];
        down.direction = Direction::Down;
        points.push_back(down);
    }
    for (std::size_t step = 0; step < points.size(); ++step) {
        points[step].step = static_cast<int>(step);
        points[step] = unmeasured(scale, points[step]);
    }
    return points;
}

/// A switch has two channels. The first holds its trips against the set point. The second holds its dead
/// bands against the middle of what is allowed, with half of the allowance as their limit.
Result<> planSwitch(Record& record, const BatchSetup& setup, int cycles)
{
    if (setup.setPoint < setup.low || setup.setPoint > setup.high)
        return badInput(Tr::tr("The set point must be within the range."));
    if (setup.leastDeadBand < 0 || setup.mostDeadBand <= setup.leastDeadBand)
        return badInput(Tr::tr("Give the least and the greatest dead band that the switch may have."));
    record.scale.singlePoint = true;
    Scale deadBand = record.scale;
    deadBand.bands.clear();
    deadBand.limit = {ErrorKind::Absolute, withoutNoise((setup.mostDeadBand - setup.leastDeadBand) / 2)};
    record.channels = {{.number = 1, .label = {"Trip", "Срабатывание"}},
                       {.number = 2, .label = {"Dead band", "Зона возврата"}, .scale = deadBand}};
    const double percent = roundTo((setup.setPoint - setup.low) / record.scale.span() * 100, 1);
    for (int channel = 0; channel < 2; ++channel) {
        const double planned =
            channel == 0 ? setup.setPoint : withoutNoise((setup.leastDeadBand + setup.mostDeadBand) / 2);
        for (int cycle = 0; cycle < cycles; ++cycle) {
            const bool rising = (channel == 0) != setup.tripsFalling;
            record.points.push_back({.channel = channel,
                                     .step = 2 * cycle + channel,
                                     .percent = percent,
                                     .direction = rising ? Direction::Up : Direction::Down,
                                     .planned = planned,
                                     .nominal = planned,
                                     .stimulus = setup.setPoint});
        }
    }
    return {};
}

/// A choice that the method has no use for is a mistake, and is not passed over in silence.
Result<> checkSetupSuits(const BatchSetup& setup, const Method& method)
{
    const bool forSwitch = setup.setPoint != 0 || setup.tripsFalling || setup.mostDeadBand != 0;
    if (setup.setsPointer && method.kind != MethodKind::Gauge)
        return badInput(Tr::tr("Only a gauge has a pointer to set."));
    if (method.kind != MethodKind::Sensor && (!setup.sensor.isEmpty() || setup.coldJunction != 0))
        return badInput(Tr::tr("The method is not for temperature sensors."));
    if (method.kind != MethodKind::Switch && forSwitch)
        return badInput(Tr::tr("Only a switch has a set point and a dead band."));
    if (method.kind == MethodKind::Switch && !setup.percents.empty())
        return badInput(Tr::tr("A switch is verified at its set point, and has no other points."));
    if (setup.dwellSeconds < 0 || setup.dwellSeconds > longestDwellSeconds)
        return badInput(Tr::tr("The dwell must be from 0 seconds to a day."));
    if ((method.kind == MethodKind::Switch || setup.setsPointer) &&
        std::max(setup.dwellSeconds, method.dwellSeconds) > 0)
        return badInput(
            Tr::tr("A dwell cannot be timed where the source is moved for each instrument in turn."));
    return {};
}

Result<> planConditions(Record& record, const BatchSetup& setup, const Method& method)
{
    QStringList ids;
    for (const Condition& condition : method.conditions) {
        ids << condition.id;
        record.conditions.push_back({condition});
        if (setup.conditions.contains(condition.id))
            record.conditions.back().value = setup.conditions[condition.id];
    }
    for (const QString& id : setup.conditions.keys()) {
        if (!ids.contains(id))
            return badInput(Tr::tr("\"%1\" is not one of: %2.").arg(id, ids.join(", ")));
    }
    for (const LocalText& item : method.inspection)
        record.inspection.push_back({item, setup.inspected ? std::optional(true) : std::nullopt});
    return {};
}

Result<> planBatchStandards(Record& record, const QStringList& names, const std::vector<Standard>& registered)
{
    std::vector<NamedStandard> named;
    for (const QString& name : names)
        named.push_back(parseNamedStandard(name));
    const auto functions = lookUpStandards(named, registered);
    if (!functions)
        return fail(functions.error());
    assignStandards(record, *functions);
    return {};
}

} // namespace

bool Batch::isFinished() const
{
    return std::ranges::all_of(units, [](const BatchUnit& unit) {
        return !unit.dropped.isEmpty() || std::ranges::none_of(unit.record.points, &Point::isPending);
    });
}

Result<Batch> planBatch(const BatchSetup& setup, const Method& method,
                        const std::vector<Standard>& registered, const Laboratory& laboratory)
{
    if (const auto suits = checkSetupSuits(setup, method); !suits)
        return fail(suits.error());
    const auto scale = scaleOfMethod(method, setup);
    if (!scale)
        return fail(scale.error());
    Batch batch{setup, method.kind};
    batch.setup.method = method.id;
    Record& record = batch.blank;
    record.time = QDateTime::currentDateTimeUtc();
    record.intervalMonths = method.intervalMonths;
    record.label = {method.name.en + ", class " + setup.accuracyClass,
                    method.name.in(Language::Russian) + ", класс " +
                        QString(setup.accuracyClass).replace('.', ',')};
    if (setup.accuracyClass.isEmpty())
        record.label = method.name;
    record.method = method.document;
    record.laboratory = laboratory;
    record.customer = setup.customer;
    record.verifier = setup.verifier;
    record.initial = setup.initial;
    record.kind = setup.calibration ? RecordKind::Calibration : RecordKind::Verification;
    record.choices = {{"method", method.id}};
    record.scale = *scale;
    record.channels = {{}};

    Result<> planned = planConditions(record, setup, method);
    if (method.kind != MethodKind::Switch)
        record.points =
            batchPoints(*scale, setup.percents.empty() ? method.percents : setup.percents, method.bothWays);
    else if (planned)
        planned = planSwitch(record, setup, method.cycles);
    if (planned)
        planned = planBatchStandards(record, setup.standards, registered);
    if (!planned)
        return fail(planned.error());
    return batch;
}

QStringList objectionsToSetup(const Batch& batch)
{
    std::vector<Objection> objections = objectionsBeforeMeasuring(batch.blank);
    std::erase_if(objections,
                  [](const Objection& each) { return each.kind == Objection::Kind::SerialNumber; });
    return textsOf(objections);
}

Result<BatchUnit> unitByEye(const Batch& batch, const QString& serialNumber,
                            const std::vector<InventoryEntry>& numbered)
{
    const QString serial = serialNumber.simplified();
    if (serialKey(serial).isEmpty())
        return badInput(Tr::tr("Give the serial number."));
    std::vector<InventoryEntry> candidates = numbered;
    if (!batch.setup.type.isEmpty())
        std::erase_if(candidates,
                      [&](const InventoryEntry& each) { return !isSameType(each.type, batch.setup.type); });
    if (candidates.size() != 1 && batch.setup.type.isEmpty()) {
        return badInput(candidates.empty()
                            ? Tr::tr("No. %1 is not in the inventory.").arg(serial)
                            : Tr::tr("The inventory has No. %1 under several types.").arg(serial),
                        Tr::tr("Give the type of the instruments."));
    }
    BatchUnit unit{batch.blank};
    Subject& subject = unit.record.subject;
    subject.name = {batch.setup.type};
    subject.serialNumber = serial;
    if (candidates.size() != 1)
        return unit;
    const InventoryEntry& entry = candidates.front();
    subject.name = {entry.type};
    if (entry.state == ServiceState::WrittenOff)
        return badInput(Tr::tr("%1 has been written off.").arg(entry.title()));
    return unit;
}

QString outcomeText(const BatchUnit& unit)
{
    const Record& record = unit.record;
    if (!record.isStored())
        return reworded(unit.dropped);
    if (!record.isValid())
        return (record.simulated ? Tr::tr("Simulated") : Tr::tr("Not valid")) + ". " +
               textsOf(record.objections).join(' ');
    if (record.awaitsServer())
        return verdictText(record.verdict()) + ". " + Tr::tr("Waits for the server");
    return verdictText(record.verdict()) + ". " +
           (record.awaitsApproval() ? Tr::tr("Awaits approval") : record.designation);
}

Result<> addUnit(Batch& batch, const BatchUnit& unit)
{
    if (batch.units.size() >= mostBatchUnits)
        return badInput(Tr::tr("A batch holds at most %1 instruments.").arg(mostBatchUnits));
    const Subject& subject = unit.record.subject;
    for (const BatchUnit& other : batch.units) {
        const Subject& known = other.record.subject;
        const bool sameNumber = !subject.serialNumber.isEmpty() &&
                                isSameType(known.name.en, subject.name.en) &&
                                serialKey(known.serialNumber) == serialKey(subject.serialNumber);
        if (sameNumber || (unit.isConnected() && unit.connection == other.connection))
            return badInput(Tr::tr("No. %1 is in the batch already.").arg(known.serialNumber));
    }
    batch.units.push_back(unit);
    return {};
}

} // namespace etalon
