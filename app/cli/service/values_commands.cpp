// The subcommands about single values of the project's instruments: limits, events, and what SCADA gets.

#include "base/numbers.h"
#include "base/tr.h"
#include "cli/common/reading_project.h"
#include "cli/service/service_commands.h"
#include "monitor/limit_watch.h"
#include "store/legend.h"
#include "workspace/exposure.h"
#include "workspace/placement.h"

#include <QJsonArray>

namespace etalon::cli {
namespace {

struct NamedValue {
    InstrumentEntry instrument;
    PluginPtr plugin;
    const Parameter* parameter = nullptr;
};

Result<NamedValue> findValue(const Common& common, const ValueName& name, bool live)
{
    if (name.parameter.isEmpty())
        return badInput(Tr::tr("Name the instrument and the parameter."));
    const auto entry = readProject(common).and_then(
        [&](const Project& project) { return instrumentNamed(project, name.tag); });
    if (!entry)
        return fail(entry.error());
    const auto plugin = Catalog().find(entry->device);
    if (!plugin)
        return fail(plugin.error());
    const auto parameter = live ? liveNumber(**plugin, name.parameter) : (*plugin)->lookUp(name.parameter);
    if (!parameter)
        return fail(parameter.error());
    return NamedValue{*entry, *plugin, *parameter};
}

QHash<QString, QString> titlesById(const Setup& setup)
{
    QHash<QString, QString> titles;
    for (const InstrumentEntry& entry : setup.instruments)
        titles.insert(entry.id, entry.title());
    return titles;
}

Result<> storeLimits(const Common& common, const NamedValue& value, const TypedLimits& given)
{
    std::vector<std::optional<double>> numbers;
    for (const QString& text : {given.low, given.high, given.deadband}) {
        numbers.push_back(parseNumber(text));
        if (!text.isEmpty() && !numbers.back())
            return badInput(Tr::tr("\"%1\" is not a number.").arg(text));
    }
    if (given.remove == (numbers[0] || numbers[1]))
        return badInput(Tr::tr("Give --low, --high or both, or else --remove."));
    const auto traits = value.parameter->traits({});
    const ValueLimits limits{
        value.instrument.id, value.parameter->id, traits ? traits->unit.en : ValueLimits::unitOfFirstReading,
        numbers[0],          numbers[1],          numbers[2].value_or(0)};
    return openProject(common).and_then(
        [&](const Project& project) { return EventLog(project).setLimits(limits); });
}

void printLimits(const Common& common, const Setup& setup, const ValueName& name)
{
    const auto titles = titlesById(setup);
    QJsonArray json;
    QList<QStringList> rows;
    for (const ValueLimits& each : setup.limits) {
        const QString title = titles.value(each.subject);
        if (title.isEmpty() || (!name.tag.isEmpty() && title != name.tag) ||
            (!name.parameter.isEmpty() && each.parameter != name.parameter))
            continue;
        const bool unitKnown = each.unit != ValueLimits::unitOfFirstReading;
        json << QJsonObject{{"instrument", title},
                            {"parameter", each.parameter},
                            {"low", each.low ? *each.low : QJsonValue()},
                            {"high", each.high ? *each.high : QJsonValue()},
                            {"deadband", each.deadband},
                            {"unit", unitKnown ? each.unit : QJsonValue()},
                            {"state", codeOf(each.state)}};
        rows << QStringList{title, each.parameter,
                            withUnit(formatLimits(each.low, each.high), unitKnown ? each.unit : QString()),
                            each.state == Event::Kind::Normal ? QString() : eventKindText(each.state)};
    }
    printEither(common, {{"limits", json}}, rows);
}

Result<> changeValueList(const Common& common, ValueList list, bool listed, const ValueName& name)
{
    const auto value = findValue(common, name, list == ValueList::Published);
    if (!value)
        return fail(value.error());
    if (list == ValueList::Writable && listed && !canOpenToScada(*value->parameter))
        return badInput(Tr::tr("%1 is not an ordinary setting that can be written and read back.")
                            .arg(value->parameter->id));
    auto project = openProject(common);
    if (!project)
        return fail(project.error());
    const QString key = valueKey(value->instrument.id, value->parameter->id);
    return list == ValueList::Published ? setPublished(*project, {key}, listed)
                                        : setWritable(*project, key, listed);
}

} // namespace

Exit showOrSetLimits(const Common& common, const ValueName& name, const TypedLimits& given)
{
    ValueName shown = name;
    const bool changes = given.remove || !(given.low + given.high + given.deadband).isEmpty();
    if (changes || !name.parameter.isEmpty()) {
        const auto value = findValue(common, name, true);
        if (!value)
            return report(value.error());
        if (const auto stored = changes ? storeLimits(common, *value, given) : Result<>(); !stored)
            return report(stored.error());
        shown.parameter = value->parameter->id;
    }
    const auto project = readProject(common);
    const auto setup = project.and_then(&Setup::of);
    if (!setup)
        return report(setup.error());
    if (const auto known = name.tag.isEmpty() ? InstrumentEntry() : instrumentNamed(*project, name.tag);
        !known)
        return report(known.error());
    printLimits(common, *setup, shown);
    return Exit::Done;
}

Exit listEvents(const Common& common, int most, bool acknowledge)
{
    Legend legend;
    const auto events = readProject(common).and_then([&](const Project& project) {
        legend = Legend(project, Catalog());
        return EventLog(project).events({}, most);
    });
    if (!events)
        return report(events.error());
    QJsonArray json;
    QList<QStringList> rows;
    QList<qint64> waiting;
    for (const Event& event : *events) {
        json << QJsonObject{{"number", event.number},
                            {"time", isoTime(QDateTime::fromMSecsSinceEpoch(event.time))},
                            {"instrument", event.title},
                            {"parameter", event.parameter},
                            {"kind", codeOf(event.kind)},
                            {"text", event.text},
                            {"acknowledged", event.acknowledged.has_value()},
                            {"who", event.who}};
        rows << QStringList{formatTime(event.time), event.title, eventKindText(event.kind),
                            legend.worded(event).text,
                            event.acknowledged ? event.who : Tr::tr("not acknowledged")};
        if (acknowledge && !event.acknowledged)
            waiting << event.number;
    }
    printEither(common, {{"events", json}}, rows);
    if (waiting.isEmpty())
        return Exit::Done;
    const auto stored = openProject(common).and_then([&](const Project& project) {
        return project.transaction([&] {
            return tryEach(waiting,
                           [&](qint64 number) { return EventLog(project).acknowledge(number, number); });
        });
    });
    return stored ? Exit::Done : report(stored.error());
}

Exit editValueList(const Common& common, ValueList list, const QString& verb, const ValueName& name)
{
    if (const auto changed = verb.isEmpty() ? Result<>() : changeValueList(common, list, verb == "add", name);
        !changed)
        return report(changed.error());
    const auto setup = readProject(common).and_then(&Setup::of);
    if (!setup)
        return report(setup.error());
    const bool published = list == ValueList::Published;
    const QStringList& keys = published ? setup->published : setup->writable;
    const auto titles = titlesById(*setup);
    QJsonArray json;
    QList<QStringList> rows;
    for (qsizetype index = 0; index < keys.size(); ++index) {
        const QString title = titles.value(keys[index].section(' ', 0, 0));
        const QString parameter = keys[index].section(' ', 1);
        if (title.isEmpty())
            continue;
        QJsonObject one{{"instrument", title}, {"parameter", parameter}};
        if (published)
            one["register"] = 2 * index;
        json << one;
        rows << QStringList{title, parameter, published ? QString::number(2 * index) : QString()};
    }
    printEither(common, {{published ? "published" : "writable", json}}, rows);
    return Exit::Done;
}

} // namespace etalon::cli
