#include "laboratory/validity.h"

#include "base/numbers.h"
#include "metrology/units.h"
#include "procedure/duties.h"
#include "procedure/output_channel.h"

#include <algorithm>
#include <cmath>

namespace etalon {
namespace {

// The points cover a range if they begin in its first quarter and reach its last tenth. A gauge with a stop
// pin has no point at zero, and some outputs cannot be set to their very end.
constexpr double highestFirstPercent = 25;
constexpr double lowestLastPercent = 90;

LocalText inBothLanguages(const std::function<QString(Language)>& make)
{
    return {make(Language::English), make(Language::Russian)};
}

/// Collects the objections to one record, each of them once.
class Examination {
public:
    explicit Examination(const Record& record) : record_(&record) {}

    std::vector<Objection> objections() &&
    {
        if (record_->simulated)
            object(Kind::Simulated,
                   {"The instrument or a standard is simulated.", "Прибор или эталон имитируется."});
        examineNames();
        examineQuantities();
        for (const Standard& standard : record_->standards)
            examineStandard(standard);
        examineConditions();
        if (!failedBeforeMeasuring()) {
            examineCoverage();
            examineCompleteness();
        }
        return std::move(found_);
    }

private:
    using Kind = Objection::Kind;

    void object(Kind kind, LocalText text, const LocalText& first = {}, const LocalText& second = {})
    {
        if (text.en.contains("%2"))
            text = {text.en.arg(first.en, second.en),
                    text.ru.arg(first.in(Language::Russian), second.in(Language::Russian))};
        else if (text.en.contains("%1"))
            text = {text.en.arg(first.en), text.ru.arg(first.in(Language::Russian))};
        if (const Objection objection{kind, text}; std::ranges::count(found_, objection) == 0)
            found_.push_back(objection);
    }

    void examineNames()
    {
        const Subject& subject = record_->subject;
        if (subject.serialNumber.trimmed().isEmpty())
            object(Kind::SerialNumber,
                   {"The instrument's serial number is not given.", "Не указан заводской номер прибора."});
        else if (!subject.reportedSerial.isEmpty() &&
                 !isSameSerial(subject.serialNumber, subject.reportedSerial))
            object(Kind::SerialNumber,
                   {"The serial number is given as %1, but the instrument reports %2.",
                    "Указан заводской номер %1, а прибор сообщает %2."},
                   {subject.serialNumber}, {subject.reportedSerial});
        if (record_->verifier.trimmed().isEmpty())
            object(Kind::Verifier, {"The verifier is not named.", "Не указан поверитель."});
        if (record_->ownMeter || std::ranges::any_of(record_->standards, [this](const Standard& standard) {
                return isTheSubject(standard);
            }))
            object(Kind::OwnMeter,
                   {"The instrument serves as its own standard.", "Прибор служит эталоном для самого себя."});
    }

    [[nodiscard]] bool isTheSubject(const Standard& standard) const
    {
        const Subject& subject = record_->subject;
        const auto isNamed = [&](const QString& name) {
            return !name.isEmpty() && standard.type.contains(name, Qt::CaseInsensitive);
        };
        return !standard.serialNumber.isEmpty() &&
               isSameSerial(standard.serialNumber, subject.serialNumber) &&
               (isNamed(subject.name.en) || isNamed(subject.name.ru));
    }

    /// Each quantity that a point rests on needs a standard whose error there is known.
    void examineQuantities()
    {
        for (const Point& point : record_->points) {
            for (const Duty& duty : dutiesAt(*record_, point)) {
                const Standard* standard = standardFor(duty, record_->standards, record_->day());
                if (standard == nullptr)
                    objectToLackOf(duty);
                else if (!standard->errorAt(duty.value, duty.unit))
                    object(Kind::NoStandard,
                           {"The accuracy of %1 is not known.", "Неизвестна погрешность эталона %1."},
                           {standard->title()});
                else if (!standard->high && !isSimulatedOne(*standard))
                    object(Kind::StandardRange,
                           {"The range of %1 is not known.", "Неизвестен диапазон эталона %1."},
                           {standard->title()});
            }
        }
    }

    void objectToLackOf(const Duty& duty)
    {
        if (duty.unit.isEmpty())
            object(Kind::NoStandard, {"The readings have no unit, so no standard can be matched to them.",
                                      "У показаний нет единицы, поэтому эталон нельзя с ними сопоставить."});
        else
            object(Kind::NoStandard,
                   {"No standard from the register measures %1 (%2).",
                    "Нет эталона из реестра для величины в %1 (%2)."},
                   unitNamed(duty.unit), roleText(duty.role));
    }

    /// The exact source beside a simulator is in no register, and the record already says that it is
    /// simulated.
    [[nodiscard]] bool isSimulatedOne(const Standard& standard) const
    {
        return record_->simulated && standard.id.isEmpty() && !standard.accuracy.empty();
    }

    /// Whatever a protocol lists must be in the register and in date, even a barometer for the room.
    void examineStandard(const Standard& standard)
    {
        if (isSimulatedOne(standard))
            return;
        if (standard.id.isEmpty()) {
            object(Kind::NoStandard,
                   {"%1 is not in the register of standards.", "%1 нет в реестре эталонов."},
                   {standard.title()});
            return;
        }
        const LocalText function = inBothLanguages([&](Language language) {
            const QString range = standard.rangeText(language);
            return standard.title() + (range.isEmpty() ? QString() : ", " + range);
        });
        if (!standard.due.isValid())
            object(Kind::StandardOverdue,
                   {"The certificate of %1 has no due date.", "Не указан срок действия свидетельства: %1."},
                   function);
        const QList<Concern> concerns = record_->concerns(standard);
        if (concerns.contains(Concern::Overdue))
            object(Kind::StandardOverdue,
                   {"The certificate of %1 expired on %2.", "Свидетельство эталона %1 истекло %2."}, function,
                   {standard.due.toString(Qt::ISODate), standard.due.toString("dd.MM.yyyy")});
        if (concerns.contains(Concern::OutOfRange))
            object(Kind::StandardRange,
                   {"Some points are outside the range of %1.", "Часть точек вне диапазона эталона %1."},
                   function);
        if (concerns.contains(Concern::Coarse))
            objectToCoarseness(standard);
    }

    void objectToCoarseness(const Standard& standard)
    {
        if (record_->rule == DecisionRule::GuardBand)
            object(Kind::StandardCoarse,
                   {"%1 is too coarse: its error exceeds the permitted one.",
                    "Эталон %1 недостаточно точен: его погрешность больше допускаемой."},
                   {standard.title()});
        else
            object(Kind::StandardCoarse,
                   {"%1 is too coarse: its error exceeds 1/%2 of the permitted one.",
                    "Эталон %1 недостаточно точен: его погрешность больше 1/%2 допускаемой."},
                   {standard.title()}, inBothLanguages([this](Language language) {
                       return formatNumber(record_->scale.standardRatio, {}, language);
                   }));
    }

    void examineConditions()
    {
        for (const MeasuredCondition& measured : record_->conditions) {
            // A method that does not depend on the room asks about it only because Arshin does.
            const bool mayBeLeftOut = measured.condition.id.startsWith("room_");
            if (!measured.value && !mayBeLeftOut)
                object(Kind::Conditions, {"A condition is not given: %1.", "Не указано условие: %1."},
                       measured.condition.label);
            else if (measured.isOutside())
                object(Kind::Conditions, {"Outside the method's limits: %1.", "Вне пределов методики: %1."},
                       measured.condition.label);
        }
        if (std::ranges::any_of(record_->inspection,
                                [](const auto& item) { return !item.passed.has_value(); }))
            object(Kind::Inspection, {"The inspection is not done.", "Не выполнен внешний осмотр."});
    }

    /// A method does not go on to measure an instrument that has failed its inspection or functional check.
    [[nodiscard]] bool failedBeforeMeasuring() const
    {
        return std::ranges::count(record_->inspection, false, &InspectionItem::passed) > 0 ||
               std::ranges::count(record_->checklist, false, &InspectionItem::passed) > 0;
    }

    void examineCoverage()
    {
        if (record_->scale.singlePoint)
            return;
        // The least and the greatest percent of the range on each channel.
        std::map<int, std::pair<double, double>> extents;
        for (const Point& point : record_->lastPoints()) {
            // It is the input's range that an output's points must cover: a square root would bend it.
            const bool ofOutput = isOutputPoint(*record_, point);
            const Scale& own = record_->scaleOf(point);
            const Scale& scale = ofOutput ? record_->scale : own;
            const double planned = ofOutput ? own.signalFor(point.planned).value_or(0) : point.planned;
            const double percent =
                withoutNoise((planned - std::min(scale.low, scale.high)) / std::abs(scale.span()) * 100);
            auto& [least, greatest] = extents.try_emplace(point.channel, percent, percent).first->second;
            least = std::min(least, percent);
            greatest = std::max(greatest, percent);
        }
        for (const auto& [channel, extent] : extents) {
            const auto [least, greatest] = extent;
            if (least == greatest) {
                object(Kind::Coverage,
                       {"One point does not cover the range.", "Одна точка не охватывает диапазон."});
                return;
            }
            // A measured reference value may fall a little short of the point that was meant.
            if (!record_->scale.fixedPoints &&
                (std::round(least) > highestFirstPercent || std::round(greatest) < lowestLastPercent)) {
                object(Kind::Coverage,
                       {"The points do not cover the range: they lie from %1 to %2 % of it.",
                        "Точки не охватывают диапазон: они лежат от %1 до %2 % его."},
                       {formatNumber(least, 0)}, {formatNumber(greatest, 0)});
                return;
            }
        }
    }

    void examineCompleteness()
    {
        const auto lacksResult = [this](const Point& point) {
            return !point.reading && (point.miss != Miss::Faulted || !record_->faultIsUnfit);
        };
        if (std::ranges::any_of(record_->lastPoints(), lacksResult) || !record_->hasResults())
            object(Kind::Incomplete, {"Not every point has a reading.", "Не во всех точках есть показания."});
        if (std::ranges::any_of(record_->checklist,
                                [](const auto& item) { return !item.passed.has_value(); }))
            object(Kind::Incomplete, {"The functional check is not finished.", "Опробование не завершено."});
    }

    const Record* record_;
    std::vector<Objection> found_;
};

} // namespace

bool canBeAccepted(const Objection& objection)
{
    using enum Objection::Kind;
    return QList{StandardOverdue, StandardRange, StandardCoarse, Conditions, Inspection, Coverage}.contains(
        objection.kind);
}

void judge(Record& record)
{
    const bool accepted = record.kind == RecordKind::Calibration && record.consent &&
                          !record.consent->acceptedBy.trimmed().isEmpty();
    record.objections.clear();
    record.deviations.clear();
    for (const Objection& objection : Examination(record).objections())
        (accepted && canBeAccepted(objection) ? record.deviations : record.objections).push_back(objection);
    if (record.judgement == Judgement::Pending)
        record.judgement = Judgement::Made;
}

void reviseStandards(Record& record, const std::vector<Standard>& registered)
{
    for (Standard& used : record.standards) {
        if (used.id.isEmpty())
            continue;
        auto found = std::ranges::find(registered, used.id, &Standard::id);
        if (found == registered.end()) {
            // It may have been removed and entered anew.
            found = std::ranges::find_if(registered, [&](const Standard& each) {
                return each.isSameDevice(used) && each.unit == used.unit && each.low == used.low &&
                       each.high == used.high;
            });
        }
        if (found == registered.end()) {
            used.id.clear();
        } else if (found->certificate == used.certificate || found->due <= used.due) {
            const StandardRole role = used.role;
            used = *found;
            used.role = role;
        }
    }
}

std::vector<Objection> objectionsBeforeMeasuring(Record record)
{
    judge(record);
    std::erase_if(record.objections,
                  [](const Objection& each) { return each.kind == Objection::Kind::Incomplete; });
    return record.objections;
}

QStringList textsOf(const std::vector<Objection>& objections)
{
    QStringList texts;
    for (const Objection& objection : objections)
        texts << objection.text.shown();
    return texts;
}

} // namespace etalon
