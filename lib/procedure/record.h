#pragma once

#include "language.h"
#include "verification_method.h"

#include <QDateTime>

#include <optional>
#include <vector>

namespace etalon {

/// The instrument that was verified.
struct Subject {
    LocalText name;
    LocalText title;
    LocalText maker;
    QString tag;
    QString location;
    QString serialNumber;
    QString identification; ///< What it called itself over the line.

    bool operator==(const Subject&) const = default;
};

struct ReferenceStandard {
    QString type;
    QString serialNumber;
    QString accuracy;
    QString certificate;

    bool operator==(const ReferenceStandard&) const = default;
};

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

/// What is applied, over what range, and how far the readings may stray.
struct Scale {
    LocalText input; ///< The sensor or the kind of signal.
    QString curveStandard;
    LocalText unit;
    double low = 0;
    double high = 0;
    double limitPercent = 0;
    int decimals = 0;
    LocalText signalUnit;
    int signalDecimals = 0;
    std::optional<double> coldJunction; ///< °C, where the source's values are corrected for it.
    double settleSeconds = 1;

    [[nodiscard]] double permittedError() const;
    bool operator==(const Scale&) const = default;
};

enum class Direction { Up, Down };

/// Why a point has no reading.
enum class Miss { NotMeasured, Unsteady, Faulted, NoReply };

struct Point {
    double percent = 0;
    Direction direction = Direction::Up;
    double nominal = 0;
    double stimulus = 0; ///< What the source is set to.
    tl::expected<double, Miss> reading = tl::unexpected(Miss::NotMeasured);

    [[nodiscard]] bool isPending() const { return !reading && reading.error() == Miss::NotMeasured; }
    bool operator==(const Point&) const = default;
};

enum class Verdict { Pass, Fail, Incomplete };

/// One verification, whole: every report is made from this alone, without the plugin or the instrument.
struct Record {
    int number = 0; ///< Given by the project.
    QDateTime time; ///< UTC.
    bool simulated = false;
    Subject subject;
    LocalText method;
    QString laboratory;
    QString customer;
    QString verifier;
    std::vector<MeasuredCondition> conditions;
    std::vector<ReferenceStandard> standards;
    std::vector<InspectionItem> inspection;
    Scale scale;
    std::vector<Point> points;

    /// The reduced error, if the point has a reading.
    [[nodiscard]] std::optional<double> errorPercent(const Point& point) const;
    /// The greatest absolute reduced error.
    [[nodiscard]] std::optional<double> maxErrorPercent() const;

    [[nodiscard]] Verdict verdict(const Point& point) const;
    /// A failed point or inspection fails. Otherwise a point without a reading leaves it incomplete.
    [[nodiscard]] Verdict verdict() const;

    /// Three decimal places, or more where three would make an error beyond the limit look equal to it.
    [[nodiscard]] QString formatError(double percent, Language language = currentLanguage()) const;

    bool operator==(const Record&) const = default;
};

/// "pass", "fail" or "incomplete".
[[nodiscard]] QString verdictCode(Verdict verdict);
[[nodiscard]] QString missCode(Miss miss);

// In the language of the interface.
[[nodiscard]] QString verdictText(Verdict verdict);
[[nodiscard]] QString resultText(const Record& record, const Point& point);

} // namespace etalon
