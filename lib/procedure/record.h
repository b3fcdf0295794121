#pragma once

#include "metrology/uncertainty.h"
#include "plugin/procedure.h"
#include "procedure/objection.h"
#include "procedure/parties.h"
#include "procedure/scale.h"
#include "procedure/standard.h"

#include <QDateTime>
#include <QJsonObject>

#include <map>

namespace etalon {

struct MeasuredCondition {
    Condition condition;
    std::optional<double> value;

    [[nodiscard]] bool isOutside() const { return value && !condition.allows(*value); }
    bool operator==(const MeasuredCondition&) const = default;
};

struct InspectionItem {
    LocalText text;
    std::optional<bool> passed;

    bool operator==(const InspectionItem&) const = default;
};

struct RecordChannel {
    int number = 1; ///< Among the procedure's channels, from 1.
    LocalText label;
    QString parameter; ///< Empty where readings come from a meter or are typed.
    QString serialNumber;
    std::optional<Scale> scale; ///< For a channel that reads another quantity than the record's.

    bool operator==(const RecordChannel&) const = default;
};

/// A value of the instrument's own, such as an electrode's slope, before and after the run.
struct NotedValue {
    QString id;
    LocalText label;
    LocalText unit;
    std::optional<double> before;
    std::optional<double> after;

    bool operator==(const NotedValue&) const = default;
};

enum class Direction { Up, Down };
/// Why a point has no reading.
enum class Miss { NotMeasured, Unsteady, Faulted, NoReply };
enum class Verdict { Pass, Fail, Incomplete };
/// After ILAC-G8: the limit itself, or the limit less the expanded uncertainty.
enum class DecisionRule { Simple, GuardBand };
/// What may be wrong with using a standard.
enum class Concern { Overdue, OutOfRange, Coarse };
/// A verification ends in a verdict of fitness; a calibration states errors and their uncertainty.
enum class RecordKind { Verification, Calibration };
/// Whether a record's objections mean anything yet.
enum class Judgement {
    Pending,
    Made,
    /// It was stored before records were judged. It keeps its conclusion and its due date, and its objections
    /// only say what would be raised today.
    Retrospective,
    /// It waits in the project for the laboratory's server, which will judge it again and number it.
    Provisional,
};

// The names of their values in files and JSON.
[[nodiscard]] QStringList codesOf(Direction any);
[[nodiscard]] QStringList codesOf(Miss any);
[[nodiscard]] QStringList codesOf(Verdict any);
[[nodiscard]] QStringList codesOf(DecisionRule any);
[[nodiscard]] QStringList codesOf(Concern any);
[[nodiscard]] QStringList codesOf(RecordKind any);
[[nodiscard]] QStringList codesOf(Judgement any);

template <class Enumeration>
[[nodiscard]] QString codeOf(Enumeration value)
{
    return codesOf(value).at(static_cast<int>(value));
}

struct Point {
    int channel = 0; ///< Its place among the record's channels.
    int step = 0;    ///< Points of different channels with one step are measured together.
    double percent = 0;
    Direction direction = Direction::Up;
    double planned = 0;
    double nominal = 0;  ///< What the reading should be for the actual stimulus.
    double stimulus = 0; ///< What the source gave.
    double sensitivity = 1;
    std::optional<double> reading;   ///< The mean of the repeated readings.
    std::optional<double> deviation; ///< Of that mean.
    Miss miss = Miss::NotMeasured;   ///< Without a reading, why.

    [[nodiscard]] bool isPending() const { return !reading && miss == Miss::NotMeasured; }
    [[nodiscard]] std::optional<double> error() const;
    bool operator==(const Point&) const = default;
};

using Points = std::vector<Point>;

/// A reading that the operator set aside in order to measure its point again.
struct RetakenPoint {
    Point point;
    bool asLeft = false;

    bool operator==(const RetakenPoint&) const = default;
};

/// All that the instrument has, against which a record may cover less.
struct FullScope {
    int channels = 0; ///< 0 if unknown.
    std::optional<double> low;
    std::optional<double> high;

    bool operator==(const FullScope&) const = default;
};

/// One verification, whole: every report is made from this alone, without the plugin or the instrument.
struct Record {
    int number = 0;   ///< Given by the project.
    int revision = 0; ///< Above 0 for a correction, which has a `reason`.
    QString reason;
    QDateTime time; ///< UTC.
    QDate issued;
    int intervalMonths = 0; ///< To the next verification; 0 if none is set.
    bool simulated = false;

    Subject subject;
    QString procedure; ///< Its id in the plugin; empty for the user's own.
    LocalText label;
    LocalText method;
    Laboratory laboratory;
    QString place; ///< Where it was done, if not at the laboratory.
    QString customer;
    QString verifier;
    std::vector<MeasuredCondition> conditions;
    std::vector<Standard> standards;
    std::vector<InspectionItem> inspection;
    std::vector<InspectionItem> checklist;
    DecisionRule rule = DecisionRule::Simple;

    Scale scale;
    std::vector<RecordChannel> channels;
    Points points;      ///< As found.
    Points pointsAfter; ///< As left; empty unless an adjustment was begun.
    std::vector<NotedValue> noted;
    std::vector<LocalText> remarks; ///< The procedure's, on how this run was made.
    std::vector<QString> equipment; ///< What the sources and meters that Etalon drove called themselves.
    std::vector<RetakenPoint> retaken;
    FullScope fullScope;
    bool ownMeter = false;     ///< The reference meter was a channel of the instrument itself.
    bool faultIsUnfit = false; ///< The verifier has put the faults at its points down to the instrument.
    QJsonObject choices;       ///< How the run was planned, for repeating it; see laboratory/run_plan.h.

    RecordKind kind = RecordKind::Verification;
    bool initial = false; ///< The instrument's first verification, or its first after a repair.
    QString customerAddress;
    QString correctedBy; ///< The author of this revision.
    std::optional<DeviationConsent> consent;

    Judgement judgement = Judgement::Pending;
    std::vector<Objection> objections;
    std::vector<Objection> deviations; ///< Objections that `consent` has lifted.
    QString designation;               ///< The laboratory's number for it, given at issue.
    QString approver;
    QDate approved;
    QString arshinNumber; ///< Of its entry in ФГИС «Аршин».
    int supersededBy = 0; ///< The last revision, if this is an earlier one. The project fills it in.

    /// Whether it may be issued. Never true before it has been judged.
    [[nodiscard]] bool isValid() const { return judgement != Judgement::Pending && objections.empty(); }
    [[nodiscard]] bool predatesJudging() const { return judgement == Judgement::Retrospective; }
    [[nodiscard]] bool awaitsServer() const { return judgement == Judgement::Provisional; }
    /// In the book, or waiting for it.
    [[nodiscard]] bool isStored() const { return number > 0 || awaitsServer(); }
    [[nodiscard]] bool awaitsApproval() const
    {
        return isValid() && laboratory.approval && approver.isEmpty();
    }
    /// Whether due dates and drift may rest on it.
    [[nodiscard]] bool counts() const;
    /// What it covers, if that is less than the whole instrument: "channels 1, 2 of 12; 0 … 100 °C of …".
    [[nodiscard]] QString reducedScope(Language language = currentLanguage()) const;

    [[nodiscard]] QDate day() const { return time.toLocalTime().date(); }
    [[nodiscard]] const Scale& scaleOf(const Point& point) const;
    /// The measured condition of that id.
    [[nodiscard]] std::optional<double> temperature() const;
    [[nodiscard]] bool hasResults() const;
    [[nodiscard]] bool isAdjusted() const { return !pointsAfter.empty(); }
    [[nodiscard]] const Points& lastPoints() const { return isAdjusted() ? pointsAfter : points; }
    [[nodiscard]] Points& lastPoints() { return isAdjusted() ? pointsAfter : points; }

    /// The relative error if the limit is relative, else the reduced one.
    [[nodiscard]] std::optional<double> errorPercent(const Point& point) const;
    /// The limit on `errorPercent`.
    [[nodiscard]] double limitPercent() const;
    /// The greatest absolute `errorPercent`.
    [[nodiscard]] std::optional<double> maxErrorPercent(const Points& pass) const;
    /// The greatest difference between the errors going up and coming down, in the unit of the reading.
    [[nodiscard]] std::optional<double> hysteresis(const Points& pass) const;
    /// That difference at each point that was measured both ways, by the place in the pass of the way down.
    [[nodiscard]] std::map<std::size_t, double> hysteresisByPoint(const Points& pass) const;
    /// The places of those at which it is beyond its limit.
    [[nodiscard]] std::vector<std::size_t> hysteresisFailures(const Points& pass) const;

    /// Nothing if the accuracy of no standard is known.
    [[nodiscard]] std::optional<Budget> budget(const Point& point) const;
    [[nodiscard]] std::optional<double> uncertainty(const Point& point) const;
    /// The least ratio of the permitted error to the expanded uncertainty.
    [[nodiscard]] std::optional<double> uncertaintyRatio(const Points& pass) const;
    [[nodiscard]] QList<Concern> concerns(const Standard& standard) const;

    [[nodiscard]] Verdict verdict(const Point& point) const;
    /// One failed point fails, and so does too much hysteresis. Otherwise a point without a reading leaves it
    /// incomplete.
    [[nodiscard]] Verdict verdict(const Points& pass) const;
    /// Of the instrument as left, with its inspection and checklist.
    [[nodiscard]] Verdict verdict() const;
    /// The last day of its interval, whether or not the record counts. Invalid unless it passed and has one.
    [[nodiscard]] QDate endOfInterval() const;
    /// The same, for a record that counts.
    [[nodiscard]] QDate due() const;

    /// The scale's decimal places, or more where those would hide why the point passed or failed.
    [[nodiscard]] int decimalsAt(const Point& point) const;
    /// Three decimal places, or more where three would make an error beyond the limit look equal to it.
    [[nodiscard]] QString formatError(double percent, Language language = currentLanguage()) const;
    /// "±0.5 %" or "±0.05 pH".
    [[nodiscard]] QString limitText(Language language = currentLanguage()) const;
    /// "12", or for a correction "12/1". A dash while it awaits the server.
    [[nodiscard]] QString numberText() const;

    bool operator==(const Record&) const = default;
};

// In the language of the interface.
[[nodiscard]] QString verdictText(Verdict verdict);
[[nodiscard]] QString resultText(const Record& record, const Point& point);
/// The greatest error with its unit; empty while nothing is measured.
[[nodiscard]] QString greatestErrorText(const Record& record, const Points& pass,
                                        Language language = currentLanguage());
/// The greatest error against the limit; empty while nothing is measured.
[[nodiscard]] QString summaryText(const Record& record, const Points& pass);

} // namespace etalon
