#include "gui/parameters/edit_buffer.h"

#include "gui/parameters/undo_step.h"

namespace etalon::gui {

EditBuffer::EditBuffer(LiveInstrument& instrument, QObject* parent)
    : QObject(parent), instrument_(&instrument)
{
    connect(&instrument, &LiveInstrument::read, this, &EditBuffer::takeReadings);
    takeReadings(instrument.readings());
}

std::optional<Value> EditBuffer::edit(const QString& id) const
{
    if (!edits_.contains(id))
        return std::nullopt;
    return problems_.contains(id) ? edits_[id] : values_[id];
}

std::optional<WriteResult> EditBuffer::result(const QString& id) const
{
    return results_.contains(id) ? std::optional(results_[id]) : std::nullopt;
}

std::vector<Change> EditBuffer::changes() const
{
    std::vector<Change> changes;
    for (const Parameter& parameter : instrument_->plugin().parameters) {
        if (edits_.contains(parameter.id))
            changes.push_back({parameter.id, edits_[parameter.id]});
    }
    return changes;
}

void EditBuffer::set(const std::vector<Change>& changes)
{
    const Values& held = instrument_->values();
    Values edits = edits_;
    Values after = values_;
    for (const auto& [id, value] : changes) {
        const Parameter& parameter = instrument_->plugin().at(id);
        const auto checked = checkValue(parameter, value, after);
        // Under an edited scale or unit, the same number means something else.
        const bool sameMeaning = parameter.role == Role::Live ||
                                 (!reinterpreted(parameter, held, after) &&
                                  held.value(parameter.hartUnit) == after.value(parameter.hartUnit));
        const bool alreadyHeld = checked && held.contains(id) && held[id] == *checked && sameMeaning &&
                                 parameter.role != Role::Command;
        if (alreadyHeld || (value == Value(QString()) && parameter.encoding.type != Encoding::Type::Text))
            edits.remove(id);
        else
            edits.insert(id, value);
        if (checked)
            after.insert(id, *checked);
        results_.remove(id);
    }
    if (edits != edits_)
        push(edits);
}

void EditBuffer::push(const Values& edits)
{
    history_.push(new UndoStep(edits_, edits, [this](const Values& values) { apply(values); }));
}

void EditBuffer::discard()
{
    results_.clear();
    push({});
}

void EditBuffer::takeResults(const std::vector<WriteResult>& results)
{
    Values left = edits_;
    results_.clear();
    for (const WriteResult& result : results) {
        results_.insert(result.id, result);
        if (result.succeeded())
            left.remove(result.id);
    }
    history_.clear();
    apply(left);
}

void EditBuffer::takeReadings(const Readings& fresh)
{
    bool settingChanged = false;
    for (const auto& [id, reading] : fresh.asKeyValueRange()) {
        const bool live = instrument_->plugin().at(id).role == Role::Live;
        if (live && edits_.contains(id))
            continue;
        Values& known = live ? values_ : settings_;
        settingChanged =
            settingChanged || (!live && (reading.value ? !known.contains(id) || known[id] != *reading.value
                                                       : known.contains(id)));
        // The mark "written" must not stay beside a value that has been put back or restored since.
        if (!live && reading.value && known.value(id) != *reading.value && results_.value(id).succeeded())
            results_.remove(id);
        if (reading.value)
            known.insert(id, *reading.value);
        else
            known.remove(id);
    }
    if (settingChanged)
        apply(edits_);
}

void EditBuffer::apply(const Values& edits)
{
    edits_ = edits;
    values_ = instrument_->values();
    problems_.clear();
    for (const Parameter* parameter : instrument_->plugin().withNeeds(edits_.keys())) {
        if (!edits_.contains(parameter->id))
            continue;
        if (const auto checked = checkValue(*parameter, edits_[parameter->id], values_))
            values_.insert(parameter->id, *checked);
        else
            problems_.insert(parameter->id, checked.error().text());
    }
    reinterpret();
    emit changed();
}

void EditBuffer::reinterpret()
{
    reinterpreted_.clear();
    for (const Parameter* other : bystanders(instrument_->plugin(), edits_.keys())) {
        if (const auto value = reinterpreted(*other, instrument_->values(), values_)) {
            values_.insert(other->id, *value);
            reinterpreted_.insert(other->id);
        }
    }
}

} // namespace etalon::gui
