#pragma once

#include "base/language.h"
#include "plugin/encoding.h"
#include "plugin/expression.h"
#include "protocol/modbus/pdu.h"

#include <QMap>

#include <vector>

namespace etalon {

enum class Role {
    Setting,
    Live,        ///< Changes by itself, and is polled.
    Line,        ///< Changes how the instrument is reached, so it is written after the settings.
    Calibration, ///< Belongs to this one unit.
    Command,     ///< Writing it does something; it is written last.
    Info,        ///< Describes the unit.
};

/// In the order of `Role`.
[[nodiscard]] QStringList roleNames();

/// The first of the registers, or the one bit, that holds a value.
struct RegisterPlace {
    modbus::Table table = modbus::Table::Holding;
    int address = 0;

    bool operator==(const RegisterPlace&) const = default;
};

struct RegisterWrite {
    RegisterPlace place;
    int function = 0; ///< 5, 6, 15 or 16.
    Encoding encoding;
    bool onlyThatFunction = false; ///< The plugin names the function, so no other may be used in its place.
};

/// A request whose data is fixed bytes and the values of parameters, which keep their neighbours.
struct RequestWrite {
    int code = 0;
    std::vector<std::variant<QByteArray, QString>> parts;
    QStringList optional; ///< Parts that are left out where the instrument lacks them.

    bool operator==(const RequestWrite&) const = default;
};

/// With a negative `byte`, a plugin reads the fields of a reply as if they stood before its data: -3 is the
/// address, -2 the warning and -1 the status.
constexpr int replyFieldCount = 3;

/// Labels by code, or by bit number.
using Labels = QMap<int, LocalText>;

/// What a parameter is like given the present values of the others.
struct Traits {
    LocalText unit;
    LocalText exactUnit; ///< For a protocol, where `unit` leaves open what a column of water weighs.
    std::optional<double> min;
    std::optional<double> max;
    double scale = 1;
    std::optional<int> decimals;
    Labels options;
};

/// Traits as the plugin states them: what is absent stays as it was.
struct TraitsCase {
    Expression when{1};
    std::optional<LocalText> unit;
    std::optional<Expression> min;
    std::optional<Expression> max;
    std::optional<Expression> scale;
    std::optional<Expression> decimals;
    std::optional<Labels> options;
};

/// A remark on a value about to be written, made if `when` holds for the values as they would be afterwards.
struct Rule {
    /// The last two are for a value that was read, and take it away.
    enum class Effect { Warn, Confirm, Refuse, Fault, Absent };

    Effect effect = Effect::Warn;
    Expression when{1};
    LocalText text;
};

/// A doubt that takes more registers to settle than every poll should read. They are read, and the doubt is
/// looked into, only while `suspect` holds.
struct Suspicion {
    Expression suspect;
    Rule doubt;
};

/// Ties a parameter to one of the options of `LineSettings`.
struct LinkBinding {
    QString option;
    QStringList byCode; ///< Empty where the parameter's value is the option's.
};

struct Change {
    QString id;
    Value value; ///< For a numeric parameter, a text is read as a number or as the label of an option.
};

struct Parameter {
    QString id;
    LocalText label;
    LocalText help;
    Role role = Role::Setting;
    int line = 0;   ///< In the plugin's file.
    LocalText name; ///< Its label, with what tells it from others of that label: "Channel 1 · Pressure".
    QString code;   ///< As the instrument's own menu shows it. Empty if its id was made up for the plugin.

    /// A request is sent as it is, never merged. A formula gives the raw value from those of other
    /// parameters.
    std::variant<std::monostate, RegisterPlace, Request, Expression> source;
    QStringList exponents; ///< The parameters that its formula raises a number to, as in `raw * 10^sf`.
    Encoding encoding;
    std::variant<std::monostate, RegisterWrite, RequestWrite> write;
    /// Its bytes are not in the data of the reply, but begin among the `replyFieldCount` fields before them.
    bool inReplyFields = false;
    bool unique = false;        ///< It names one instrument, so no two should have the same value.
    bool overlaps = false;      ///< It shares bits with another on purpose.
    bool readBack = true;       ///< False where what was written cannot be read afterwards.
    double readBackSeconds = 1; ///< How long the instrument may take to show a value that was written.

    /// While these hold for the values as they will be, it is written before, or after, the other settings.
    Expression first{0};
    Expression last{0};

    TraitsCase usual;
    std::vector<TraitsCase> cases; ///< The first that holds amends `usual`.
    Labels flags;
    std::optional<Value> factoryValue;
    Expression visible{1};
    std::vector<Rule> rules;
    std::vector<Rule> doubts; ///< About a value that was read.
    std::vector<Suspicion> suspicions;
    QString hartUnit;            ///< A parameter that holds the HART code of its unit.
    Expression hartClass;        ///< The HART classification on which the meaning of some unit codes depends.
    bool listsHartUnits = false; ///< Its own value is the HART code of a unit.
    bool otherCodes = false;     ///< It also takes codes that its options do not name.
    QString lock;
    QString faultCode;  ///< A parameter that is not zero while this one is faulted.
    QStringList sensor; ///< The parameters that describe the sensor of this live value.
    std::optional<LinkBinding> binding;
    QStringList idleKeys; ///< Keys that it was given, and that have no effect on it.
    int rank = 0;         ///< Above that of every parameter that it depends on.

    [[nodiscard]] bool isReadable() const { return source.index() != 0; }
    [[nodiscard]] bool isWritable() const { return write.index() != 0; }

    /// The parameters that decide what quantity its raw number stands for.
    [[nodiscard]] QStringList neededToScale() const;
    /// The parameters without which its bytes cannot be understood.
    [[nodiscard]] QStringList neededToRead() const;
    /// Whether it can be read although the instrument lacks that one of them.
    [[nodiscard]] bool canDoWithout(const QString& other) const;
    /// Those, and the parameters that decide its range and whether it applies.
    [[nodiscard]] QStringList dependencies() const;
    /// Those, the parameters that its rules use, and its neighbours in a write request.
    [[nodiscard]] QStringList neededToWrite() const;

    /// Nothing while a value that decides the unit, scale or options is unknown.
    [[nodiscard]] std::optional<Traits> traits(const Values& values) const;

    [[nodiscard]] int hartClassIn(const Values& values) const;

    /// It is hidden only when it is known not to apply.
    [[nodiscard]] bool isVisible(const Values& values) const { return visible.evaluate(values) != 0.0; }

    /// The value as the user sees it, without its unit.
    [[nodiscard]] QString format(const Value& value, const Values& values,
                                 Language language = currentLanguage()) const;
    [[nodiscard]] QString formatWithUnit(const Value& value, const Values& values,
                                         Language language = currentLanguage()) const;
    [[nodiscard]] LocalText inBothLanguages(const Value& value, const Values& values) const;

    /// The warnings that hold for its value among these.
    [[nodiscard]] QStringList doubtsIn(const Values& values) const;

    [[nodiscard]] QString unit(const Values& values, Language language = currentLanguage()) const;
};

/// The number that the text gives a long integer, if a double would lose some of its digits.
[[nodiscard]] std::optional<Value> exactValueOf(const Parameter& parameter, const QString& text);

} // namespace etalon
