#include "protocol_html.h"

#include "numbers.h"

#include <QFile>

#include <kainjow/mustache.hpp>

namespace etalon {
namespace {

using Data = kainjow::mustache::data;

/// Turns parts of a record into template data in one language.
class Filler {
public:
    Filler(const Record& record, Language language) : record_(&record), language_(language) {}

    [[nodiscard]] Data common() const
    {
        Data data;
        data.set(languageCode(language_).toStdString(), true);
        set(data, "number", record_->number > 0 ? QString::number(record_->number) : "______");
        set(data, "date",
            record_->time.toLocalTime().toString(language_ == Language::Russian ? "dd.MM.yyyy"
                                                                                : "yyyy-MM-dd"));
        set(data, "version", ETALON_VERSION);
        data.set("simulated", record_->simulated);
        return data;
    }

    [[nodiscard]] Data whole() const
    {
        Data data = common();
        addParties(data);
        addScale(data);
        data.set("standards", list(record_->standards, &Filler::standard));
        data.set("conditions", list(record_->conditions, std::bind_front(&Filler::condition, this)));
        data.set("inspection", list(record_->inspection, std::bind_front(&Filler::inspected, this)));
        data.set("points", list(record_->points, std::bind_front(&Filler::point, this)));
        data.set("conditions_outside",
                 std::ranges::any_of(record_->conditions, &MeasuredCondition::isOutside));
        data.set("inspection_missing",
                 std::ranges::any_of(record_->inspection, [](const auto& item) { return !item.passed; }));
        data.set("verdict_" + verdictCode(record_->verdict()).toStdString(), true);
        if (const auto error = record_->maxErrorPercent())
            set(data, "max_error", record_->formatError(*error, language_));
        return data;
    }

private:
    /// An empty text is left out, so that a section of that name is skipped.
    static void set(Data& data, const char* key, const QString& text)
    {
        if (!text.isEmpty())
            data.set(key, text.toStdString());
    }

    void set(Data& data, const char* key, const LocalText& text) const { set(data, key, text.in(language_)); }

    void set(Data& data, const char* key, std::optional<double> number,
             std::optional<int> decimals = {}) const
    {
        if (number)
            set(data, key, formatNumber(*number, decimals, language_).replace('-', u'−'));
    }

    template <class Item>
    [[nodiscard]] Data list(const std::vector<Item>& items, auto makeRow) const
    {
        Data rows(Data::type::list);
        for (const Item& item : items)
            rows.push_back(makeRow(item));
        return rows;
    }

    void addParties(Data& data) const
    {
        const Subject& subject = record_->subject;
        set(data, "name", subject.name);
        set(data, "title", subject.title);
        set(data, "maker", subject.maker);
        set(data, "tag", subject.tag);
        set(data, "location", subject.location);
        set(data, "serial", subject.serialNumber);
        set(data, "identification", subject.identification);
        set(data, "method", record_->method);
        set(data, "laboratory", record_->laboratory);
        set(data, "customer", record_->customer);
        set(data, "verifier", record_->verifier);
    }

    void addScale(Data& data) const
    {
        const Scale& scale = record_->scale;
        QString standard = scale.curveStandard;
        if (language_ == Language::Russian)
            standard.replace("GOST R", "ГОСТ Р").replace("GOST", "ГОСТ").replace("IEC", "МЭК");
        set(data, "input", scale.input);
        set(data, "curve_standard", standard);
        set(data, "unit", scale.unit);
        set(data, "signal_unit", scale.signalUnit);
        set(data, "low", scale.low);
        set(data, "high", scale.high);
        set(data, "limit", scale.limitPercent);
        set(data, "permitted", scale.permittedError());
        set(data, "cold_junction", scale.coldJunction);
    }

    [[nodiscard]] static Data standard(const ReferenceStandard& standard)
    {
        Data data;
        set(data, "standard_type", standard.type);
        set(data, "standard_serial", standard.serialNumber);
        set(data, "accuracy", standard.accuracy);
        set(data, "certificate", standard.certificate);
        return data;
    }

    [[nodiscard]] Data condition(const MeasuredCondition& measured) const
    {
        Data data;
        set(data, "label", measured.condition.label);
        set(data, "condition_unit", measured.condition.unit);
        set(data, "required", formatLimits(measured.condition.min, measured.condition.max, language_));
        set(data, "value", measured.value);
        data.set("outside", measured.isOutside());
        return data;
    }

    [[nodiscard]] Data inspected(const InspectionItem& item) const
    {
        Data data;
        set(data, "label", item.text);
        data.set("passed", item.passed == true);
        data.set("failed", item.passed == false);
        return data;
    }

    [[nodiscard]] Data point(const Point& point) const
    {
        const Scale& scale = record_->scale;
        Data data;
        set(data, "percent", point.percent);
        data.set("up", point.direction == Direction::Up);
        set(data, "stimulus", point.stimulus, scale.signalDecimals);
        set(data, "nominal", point.nominal, scale.decimals);
        if (const auto error = record_->errorPercent(point)) {
            set(data, "reading", *point.reading, scale.decimals);
            set(data, "deviation", *point.reading - point.nominal, scale.decimals);
            set(data, "error", record_->formatError(*error, language_).replace('-', u'−'));
            data.set(verdictCode(record_->verdict(point)).toStdString(), true);
        } else {
            data.set(missCode(point.reading.error()).toStdString(), true);
        }
        return data;
    }

    const Record* record_;
    Language language_;
};

QString render(const QString& name, const Data& data)
{
    QFile file(":/reports/" + name);
    kainjow::mustache::mustache form(file.open(QIODevice::ReadOnly) ? file.readAll().toStdString() : "");
    form.set_custom_escape(
        [](const std::string& text) { return QString::fromStdString(text).toHtmlEscaped().toStdString(); });
    return QString::fromStdString(form.render(data));
}

} // namespace

QString protocolHtml(const Record& record, Language language)
{
    return render("protocol.html", Filler(record, language).whole());
}

QString footerHtml(const Record& record, Language language, int page, int pages)
{
    Data data = Filler(record, language).common();
    data.set("page", std::to_string(page));
    data.set("pages", std::to_string(pages));
    return render("footer.html", data);
}

} // namespace etalon
