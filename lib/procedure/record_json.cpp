#include "record_json.h"

#include "tr.h"

#include <QJsonArray>

namespace etalon {
namespace {

constexpr int formatVersion = 1;

// Each of these names the fields of one type once, for writing and for reading.

void fields(auto&& field, LocalText& text)
{
    field("en", text.en);
    field("ru", text.ru);
}

void fields(auto&& field, Subject& subject)
{
    field("name", subject.name);
    field("title", subject.title);
    field("maker", subject.maker);
    field("tag", subject.tag);
    field("location", subject.location);
    field("serial_number", subject.serialNumber);
    field("identification", subject.identification);
}

void fields(auto&& field, ReferenceStandard& standard)
{
    field("type", standard.type);
    field("serial_number", standard.serialNumber);
    field("accuracy", standard.accuracy);
    field("certificate", standard.certificate);
}

void fields(auto&& field, MeasuredCondition& measured)
{
    field("id", measured.condition.id);
    field("label", measured.condition.label);
    field("unit", measured.condition.unit);
    field("min", measured.condition.min);
    field("max", measured.condition.max);
    field("usual", measured.condition.usual);
    field("value", measured.value);
}

void fields(auto&& field, InspectionItem& item)
{
    field("text", item.text);
    field("passed", item.passed);
}

void fields(auto&& field, Scale& scale)
{
    field("input", scale.input);
    field("curve_standard", scale.curveStandard);
    field("unit", scale.unit);
    field("low", scale.low);
    field("high", scale.high);
    field("limit_percent", scale.limitPercent);
    field("decimals", scale.decimals);
    field("signal_unit", scale.signalUnit);
    field("signal_decimals", scale.signalDecimals);
    field("cold_junction", scale.coldJunction);
    field("settle_s", scale.settleSeconds);
}

void fields(auto&& field, Point& point)
{
    field("percent", point.percent);
    field("nominal", point.nominal);
    field("stimulus", point.stimulus);

    QString direction = point.direction == Direction::Up ? "up" : "down";
    field("direction", direction);
    point.direction = direction == "up" ? Direction::Up : Direction::Down;

    auto reading = point.reading ? std::optional(*point.reading) : std::nullopt;
    auto missing = point.reading ? std::nullopt : std::optional(missCode(point.reading.error()));
    field("reading", reading);
    field("missing", missing);
    if (reading)
        point.reading = *reading;
    for (const Miss miss : {Miss::Unsteady, Miss::Faulted, Miss::NoReply}) {
        if (missing == missCode(miss))
            point.reading = tl::unexpected(miss);
    }
}

void fields(auto&& field, Record& record)
{
    field("number", record.number);
    field("time", record.time);
    field("simulated", record.simulated);
    field("instrument", record.subject);
    field("method", record.method);
    field("laboratory", record.laboratory);
    field("customer", record.customer);
    field("verifier", record.verifier);
    field("conditions", record.conditions);
    field("standards", record.standards);
    field("inspection", record.inspection);
    field("scale", record.scale);
    field("points", record.points);
}

template <class T>
constexpr bool isOptional = requires(T value) { value.has_value(); };

template <class T>
constexpr bool isList = requires(T value) { value.emplace_back(); };

template <class T>
QJsonValue write(const T& value)
{
    if constexpr (std::is_same_v<T, QDateTime>) {
        return value.toUTC().toString(Qt::ISODate);
    } else if constexpr (std::is_convertible_v<T, QJsonValue>) {
        return value;
    } else if constexpr (isOptional<T>) {
        return value ? write(*value) : QJsonValue();
    } else if constexpr (isList<T>) {
        QJsonArray array;
        for (const auto& item : value)
            array << write(item);
        return array;
    } else {
        QJsonObject object;
        T copy = value; // `fields` serves reading too, so it may change what it is given.
        fields([&](const char* key, const auto& field) { object[key] = write(field); }, copy);
        return object;
    }
}

/// False if anything is missing or of the wrong type.
template <class T>
bool read(const QJsonValue& json, T& value)
{
    bool whole = json.type() == write(T()).type();
    if constexpr (std::is_same_v<T, QDateTime>) {
        value = QDateTime::fromString(json.toString(), Qt::ISODate);
        whole = value.isValid();
    } else if constexpr (std::is_convertible_v<T, QJsonValue>) {
        value = json.toVariant().value<T>();
    } else if constexpr (isOptional<T>) {
        value.reset();
        whole = json.isNull() || read(json, value.emplace());
    } else if constexpr (isList<T>) {
        for (const auto& item : json.toArray())
            whole = read(item, value.emplace_back()) && whole;
    } else {
        fields([&](const char* key, auto& field) { whole = read(json[key], field) && whole; }, value);
    }
    return whole;
}

} // namespace

QJsonObject toJson(const Record& record)
{
    QJsonObject json = write(record).toObject();
    QJsonArray points;
    for (const Point& point : record.points) {
        QJsonObject object = write(point).toObject();
        object["error_percent"] = write(record.errorPercent(point));
        object["verdict"] = verdictCode(record.verdict(point));
        points << object;
    }
    json["format"] = formatVersion;
    json["points"] = points;
    json["max_error_percent"] = write(record.maxErrorPercent());
    json["verdict"] = verdictCode(record.verdict());
    return json;
}

Result<Record> recordFromJson(const QJsonObject& json)
{
    if (json["format"].toInt() > formatVersion)
        return badInput(Tr::tr("The record was made by a newer Etalon."));
    Record record;
    if (!read(json, record))
        return badInput(Tr::tr("The record is damaged."));
    return record;
}

} // namespace etalon
