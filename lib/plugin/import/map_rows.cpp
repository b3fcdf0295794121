#include "plugin/import/map_rows.h"

#include "base/numbers.h"
#include "base/table_text.h"
#include "base/tr.h"
#include "plugin/import/map_numbers.h"
#include "plugin/yaml/yaml_node.h"
#include "protocol/modbus/register_address.h"

#include <QRegularExpression>

#include <cmath>

namespace etalon {
namespace {

constexpr int longestMapText = 240;

QString yamlNumber(double number)
{
    return formatNumber(withoutNoise(number), {}, Language::English);
}

class MapRowReader {
public:
    MapRowReader(const MapTable& table, const MapTable::Entry& entry, const MapConventions& conventions,
                 const ImportChoice& choice, const MapAddresses::Place& place)
        : table_(&table), entry_(&entry), conventions_(&conventions), choice_(&choice), place_(place)
    {
    }

    Result<MapItem> read()
    {
        using Reader = MapRowReader;
        for (const auto step :
             {&Reader::readLimits, &Reader::readType, &Reader::readLength, &Reader::readAccess,
              &Reader::addType, &Reader::readScale, &Reader::readOptions, &Reader::addScale}) {
            if (const Result<> done = (this->*step)(); !done)
                return fail(done.error());
        }
        addTexts();
        item_.place = place_.first;
        return item_;
    }

private:
    [[nodiscard]] QString cell(MapField field) const { return table_->cell(*entry_, field); }
    [[nodiscard]] bool inBitTable() const { return modbus::holdsBits(place_.first.table); }
    [[nodiscard]] bool isNumber() const { return !type_.isBit() && !type_.isText() && !type_.isTime(); }

    [[nodiscard]] Result<> checkComma(MapField field) const
    {
        static const QRegularExpression thousands(R"(^[-−+]?[1-9]\d{0,2},\d{3}$)");
        const bool scales =
            field == MapField::Multiplier || field == MapField::Divisor || field == MapField::Factor;
        if ((conventions_->commaMayGroup || (scales && cell(field) == "1,000")) &&
            cell(field).contains(thousands))
            return badInput(Tr::tr("The comma in \"%1\" may part thousands or decimals.").arg(cell(field)));
        return {};
    }

    [[nodiscard]] Result<std::optional<double>> number(MapField field) const
    {
        const auto parsed = parseCell(cell(field));
        if (!parsed && !cell(field).isEmpty())
            return badInput(table_->column(field)->header + ": " +
                            Tr::tr("\"%1\" is not a number.").arg(cell(field).left(80)));
        if (const auto clear = checkComma(field); !clear)
            return fail(clear.error());
        return parsed;
    }

    Result<> readLimits()
    {
        const auto min = number(MapField::Min);
        const auto max = number(MapField::Max);
        if (!min || !max)
            return fail(min ? max.error() : min.error());
        const auto range =
            cells::range(cell(cell(MapField::Range).isEmpty() ? MapField::Choices : MapField::Range));
        min_ = range && !*min ? range->low : *min;
        max_ = range && !*max ? range->high : *max;
        if (min_ && max_ && *min_ > *max_)
            return badInput(Tr::tr("min is above max."));
        return {};
    }

    Result<> readType()
    {
        if (inBitTable()) {
            const auto stated = cells::type(cell(MapField::Type));
            if (stated && (stated->registers() > 1 || stated->isText()))
                return badInput(Tr::tr("A coil or discrete input is one bit and takes no type."));
            return {};
        }
        const QString name = cell(MapField::Type).isEmpty() ? choice_->type : cell(MapField::Type);
        if (name.isEmpty() && table_->column(MapField::Type) != nullptr)
            return badInput(Tr::tr("The type is missing."));
        if (name.isEmpty()) {
            type_ = {.name = min_.value_or(0) < 0 ? "i16" : "u16", .anyWidth = true};
            item_.guesses
                << (type_.name == "i16"
                        ? Tr::tr("No type is given, and the range is negative: a signed integer is assumed.")
                        : Tr::tr("No type is given: an unsigned integer is assumed."));
            return {};
        }
        const auto type = cells::type(name);
        if (!type)
            return fail(type.error());
        type_ = *type;
        if (type_.misspelt)
            item_.guesses << Tr::tr("The type \"%1\" is taken as %2.").arg(name, type_.name);
        return {};
    }

    Result<> readLength()
    {
        const auto given = number(MapField::Length);
        if (!given || inBitTable())
            return given ? Result<>() : fail(given.error());
        const int length = static_cast<int>(std::clamp(given->value_or(0), 0.0, 1000.0));
        const int bytes = length > 0 ? length * (conventions_->lengthInBytes ? 1 : 2) : 2 * place_.count;
        if (type_.isText()) {
            type_.length = bytes > 0 ? bytes : type_.length * (conventions_->textInRegisters ? 2 : 1);
            item_.registers = (type_.length + 1) / 2;
            if (type_.length < 1 || type_.length > longestMapText)
                return badInput(Tr::tr("A text needs a length of 1 to %1 characters.").arg(longestMapText));
            return {};
        }
        const int registers = (bytes + 1) / 2;
        if (type_.anyWidth && (registers == 2 || registers == 4) && registers != type_.registers()) {
            type_.name = type_.name.chopped(2) + QString::number(16 * registers);
            item_.guesses << Tr::tr("By its length the type is taken as %1.").arg(type_.name);
        }
        item_.registers = type_.registers();
        // Some tables count values rather than registers, and give 1 for all.
        if (registers > 0 && registers != item_.registers && length != 1)
            return badInput(
                Tr::tr("The type %1 does not take %2 registers.").arg(cell(MapField::Type)).arg(registers));
        return {};
    }

    Result<> readAccess()
    {
        QList<int> writes;
        for (const QString& each : table_->cells(*entry_, MapField::Table)) {
            const auto functions = cells::functions(each);
            if (!functions)
                return fail(functions.error());
            writes << functions->writes;
        }
        const auto stated = cells::access(cell(MapField::Access));
        const auto writable = cells::yesOrNo(cell(MapField::Writable));
        if (!stated || !writable)
            return fail(stated ? writable.error() : stated.error());
        const bool byFunction = !writes.isEmpty() && table_->column(MapField::Writable) == nullptr;
        const cells::Access access = stated->value_or(cells::Access{true, *writable || byFunction});
        const modbus::Table table = place_.first.table;
        if (access.writes && table != modbus::Table::Holding && table != modbus::Table::Coils)
            return badInput(Tr::tr("Only holding registers and coils can be written."));
        if (place_.first.address + item_.registers > 0x10000)
            return badInput(Tr::tr("The value ends beyond the last address, 65535."));

        const QString where =
            modbus::tableCodes().at(static_cast<int>(table)) + ": " + QString::number(place_.first.address);
        const int several = inBitTable() ? 15 : 16;
        const QString function = writes == QList{several} ? QString("function: %1").arg(several) : QString();
        if (!access.writes)
            item_.keys << (type_.isText() ? "role: info" : "role: live") << where;
        else if (access.reads)
            item_.keys << where << (function.isEmpty() ? "write: yes" : "write: {" + function + '}');
        else
            item_.keys << "role: command"
                       << "write: {" + where + (function.isEmpty() ? "" : ", ") + function + '}';
        if (place_.tableAssumed)
            item_.guesses
                << Tr::tr("The kind of register is not given: %1 are assumed.").arg(modbus::tableName(table));
        return {};
    }

    Result<> addType()
    {
        static const QRegularExpression bitShape(R"(^\D{0,4}(\d\d?)(?:\D{1,3}(\d\d?))?$)");
        if (inBitTable())
            return {};
        const auto bits = bitShape.match(place_.bit ? QString::number(*place_.bit) : cell(MapField::Bit));
        const int first = bits.captured(1).toInt();
        const int last = bits.hasCaptured(2) ? bits.captured(2).toInt() : first;
        if (!bits.hasMatch() && !cell(MapField::Bit).isEmpty())
            return badInput(Tr::tr("\"%1\" is not a number.").arg(cell(MapField::Bit).left(80)));
        if (bits.hasMatch() && (type_.isText() || type_.isFloat() || type_.isTime() ||
                                std::max(first, last) >= 16 * item_.registers))
            return badInput(Tr::tr("The type has no bit %1.").arg(std::max(first, last)));
        if (!type_.isBit())
            item_.keys << "type: " + type_.name;
        if (type_.isTime())
            item_.guesses << Tr::tr("The time is taken to count seconds from 1970.");
        if (type_.isText())
            item_.keys << QString("length: %1").arg(type_.length);
        if (bits.hasMatch()) {
            item_.keys << QString("bits: %1..%2").arg(std::min(first, last)).arg(std::max(first, last));
        } else if (type_.lowByte) {
            item_.keys << "bits: 0..7";
            item_.guesses << Tr::tr("A byte is taken to be the low one of its register.");
        }
        return addOrder();
    }

    Result<> addOrder()
    {
        const auto stated = cells::order(cell(MapField::Order));
        if (!stated)
            return fail(stated.error());
        const QString order = type_.order.isEmpty() ? *stated : type_.order;
        const bool wide = item_.registers > 1 && !type_.isText();
        // "Little endian" in a column of orders speaks of the words, and says nothing of a single register.
        if (!order.isEmpty() &&
            (wide || (order != "ABCD" && order != "CDAB" && (order == "BADC" || !type_.order.isEmpty()))))
            item_.keys << "order: " + (wide ? order : "BADC");
        if (wide && order.isEmpty() && choice_->order.isEmpty())
            item_.guesses << Tr::tr("The order of words is not given: ABCD, the highest first, is assumed.");
        if (wide && order == "DCBA" && cells::bare(cell(MapField::Order)).startsWith('l'))
            item_.guesses
                << Tr::tr("\"%1\" is taken as DCBA; some makers mean CDAB.").arg(cell(MapField::Order));
        return {};
    }

    Result<> applyScaleColumn(MapField field, bool divides)
    {
        static const QRegularExpression otherRow(R"(^[A-Za-z]\w*_SF$)");
        if (cell(field).contains(otherRow)) {
            item_.scaledBy = cell(field);
            return {};
        }
        const auto scale = cells::scale(cell(field));
        if (!scale && (field == MapField::Formula || cell(field).contains('(')))
            return fail(Fault::Absent,
                        Tr::tr("The transform \"%1\" is not known.").arg(cell(field).left(80)));
        if (!scale)
            return fail(scale.error());
        // Under "Gain", ×10 says that the register holds ten times the value.
        const bool asWritten = scale->hasSign && (field != MapField::Divisor || scale->number < 1);
        scale_ *= divides && !asWritten ? 1 / scale->number : scale->number;
        unit_ = scale->unit.isEmpty() ? unit_ : scale->unit;
        if (field == MapField::Factor && scale->hasSign && scale->number > 1)
            item_.guesses << Tr::tr("\"%1\" is taken to multiply the register's number.").arg(cell(field));
        return checkComma(field);
    }

    Result<> readScale()
    {
        using enum MapField;
        for (const MapField field : {Multiplier, Divisor, Factor, Formula}) {
            const bool divides =
                field == Divisor || (field == Factor && conventions_->factorDivides.value_or(false));
            if (auto applied = applyScaleColumn(field, divides); !applied)
                return applied;
        }
        for (const MapField field : {Decimals, Exponent}) {
            const auto power = parseInteger(cell(field), field == Decimals ? 0 : -12, 12);
            if (!power && !cell(field).isEmpty())
                return badInput(table_->column(field)->header + ": " +
                                Tr::tr("\"%1\" is not a number.").arg(cell(field).left(80)));
            if (power.value_or(0) == 0)
                continue;
            if (field == Decimals && (type_.isFloat() || scale_ != 1)) {
                item_.keys << QString("decimals: %1").arg(power.value_or(0));
                continue;
            }
            scale_ *= std::pow(10.0, field == Decimals ? -power.value_or(0) : power.value_or(0));
            if (field == Decimals)
                item_.guesses << Tr::tr(
                    "Decimal places are taken to scale an integer: with 1, 235 means 23.5.");
        }
        return readUnit();
    }

    Result<> readUnit()
    {
        const QString text = cell(MapField::Unit);
        if (text.isEmpty() || !cells::options(text).isEmpty())
            return {};
        const auto unit = cells::unit(text);
        if (!unit)
            return fail(unit.error());
        if (unit->unit.size() > 24) {
            remarks_ << text;
            item_.guesses << Tr::tr("The unit is a sentence, and is put into the help.");
            return {};
        }
        unit_ = unit->unit;
        const bool repeats = withoutNoise(scale_) == withoutNoise(unit->number) ||
                             (!unit->hasSign && withoutNoise(scale_ * unit->number) == 1);
        if (unit->number == 1 || repeats)
            return {};
        if (scale_ != 1)
            return badInput(
                Tr::tr("The unit \"%1\" and the scale %2 do not agree.").arg(text, formatNumber(scale_)));
        scale_ = unit->hasSign ? unit->number : 1 / unit->number;
        item_.guesses << Tr::tr("The unit \"%1\" is taken as a multiplier of %2.")
                             .arg(text, formatNumber(withoutNoise(scale_)));
        return {};
    }

    Result<> readOptions()
    {
        using enum MapField;
        if (type_.isText() || type_.isFloat() || type_.isTime() ||
            cells::bare(cell(Type)).contains(QRegularExpression("^bit[mf]|маска")))
            return {};
        for (const MapField field : {Choices, Unit, Range, Description}) {
            for (const QString& text : table_->cells(*entry_, field)) {
                const QMap<int, QString> options = cells::options(text);
                // "0 - off, 100 - full" under a range of 0 to 100 names two of many values.
                const double span = max_.value_or(0) - min_.value_or(0);
                if (options.isEmpty() ||
                    (field == Description &&
                     (options.size() < 2 || scale_ != 1 || span >= static_cast<double>(2 * options.size()))))
                    continue;
                addOptions(options, field);
                return {};
            }
        }
        return {};
    }

    void addOptions(const QMap<int, QString>& options, MapField field)
    {
        QStringList pairs;
        for (const auto& [code, label] : options.asKeyValueRange())
            pairs << QString::number(code) + ": " + yamlQuoted(label);
        item_.keys << "options: {" + pairs.join(", ") + '}';
        if (field == MapField::Description)
            item_.guesses << Tr::tr("The options are taken from the description.");
        if (scale_ != 1)
            item_.guesses << Tr::tr("The row has options, so its scale is not used.");
        optionsFrom_ = field;
        scale_ = 1;
        min_ = max_ = std::nullopt;
    }

    Result<> addScale()
    {
        const auto offset = number(MapField::Offset);
        if (!offset)
            return fail(offset.error());
        const double added = offset->value_or(0);
        if (!isNumber() && (scale_ != 1 || added != 0))
            return badInput(Tr::tr("Only a number has a scale or an offset."));
        if (scale_ != 1)
            item_.keys << "scale: " + yamlNumber(scale_);
        if (added != 0)
            item_.keys << "offset: " + yamlNumber(added);
        addLimits(added);
        return {};
    }

    void addLimits(double offset)
    {
        const auto scaled = [&](double value) {
            return conventions_->rawLimits ? value * scale_ + offset : value;
        };
        // A range that only repeats what the type can hold, often one step too wide, limits nothing.
        const double widest =
            std::max(std::abs(scaled(min_.value_or(0))), std::abs(scaled(max_.value_or(0))));
        const bool wholeType = !type_.isFloat() && !cell(MapField::Range).isEmpty() && offset == 0 &&
                               min_.value_or(0) <= 0 &&
                               widest >= 0.9999 * type_.greatest() * std::abs(scale_) &&
                               (type_.name.startsWith('u') || min_.value_or(0) < 0);
        const bool flipped = conventions_->rawLimits && scale_ < 0;
        if (min_ && isNumber() && !wholeType)
            item_.keys << (flipped ? "max: " : "min: ") + yamlNumber(scaled(*min_));
        if (max_ && isNumber() && !wholeType)
            item_.keys << (flipped ? "min: " : "max: ") + yamlNumber(scaled(*max_));

        if (type_.isTime())
            return;
        const QString preset = cell(MapField::Default);
        if (const auto value = number(MapField::Default).value_or(std::nullopt); value && !type_.isText())
            item_.keys << "default: " + yamlNumber(scaled(*value));
        else if (!preset.isEmpty() && type_.isText())
            item_.keys << "default: " + yamlQuoted(preset);
        else if (!preset.isEmpty())
            item_.guesses << Tr::tr("The default is no number, and is not used.");
    }

    void addTexts()
    {
        item_.label = cell(MapField::Name);
        if (item_.label.isEmpty()) {
            item_.label = QString("R%1").arg(place_.first.address);
            item_.guesses << Tr::tr("The name is missing, and is made of the address.");
        }
        for (const MapField field : {MapField::Range, MapField::Choices}) {
            if (cell(field).isEmpty() || optionsFrom_ == field || cells::range(cell(field)))
                continue;
            remarks_ << cell(field);
            if (isNumber())
                item_.guesses << Tr::tr("The cell under \"%1\" was not understood, and is put into the help.")
                                     .arg(table_->column(field)->header);
        }
        if (!unit_.isEmpty() && !type_.isText() && !type_.isTime())
            item_.keys << "unit: " + yamlQuoted(unit_);
        if (const QStringList help = table_->cells(*entry_, MapField::Description) + remarks_;
            !help.isEmpty())
            item_.keys << "help: " + yamlQuoted(help.join("; ").simplified());
    }

    const MapTable* table_;
    const MapTable::Entry* entry_;
    const MapConventions* conventions_;
    const ImportChoice* choice_;
    MapAddresses::Place place_;
    cells::Type type_;
    std::optional<double> min_;
    std::optional<double> max_;
    double scale_ = 1;
    QString unit_;
    MapField optionsFrom_ = MapField::Unused;
    QStringList remarks_;
    MapItem item_;
};

} // namespace

Result<MapItem> readMapRow(const MapTable& table, const MapTable::Entry& entry, const MapAddresses& addresses,
                           const MapConventions& conventions, const ImportChoice& choice)
{
    const auto place = addresses.placeOf(entry);
    if (!place)
        return fail(place.error());
    return MapRowReader(table, entry, conventions, choice, *place).read();
}

} // namespace etalon
