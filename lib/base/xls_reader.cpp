// The workbook of Excel 97 to 2003. Its records and their layouts are those of Microsoft's [MS-XLS],
// section 2.4.
//
// FreeXL, the library that Debian has for this, crashes on some damaged files. It also
// reads a formula as an empty cell and 2 % as 0.02.

#include "base/compound_file.h"
#include "base/sheet_readers.h"
#include "base/tr.h"

#include <QHash>

#include <algorithm>
#include <bit>
#include <map>

namespace etalon::sheets {
namespace {

/// The data of one record, read from its start. A long one goes on in further records, which are its parts.
class XlsRecord {
public:
    explicit XlsRecord(QByteArrayList parts) : parts_(std::move(parts)) {}

    /// Whether more was asked of it than it holds.
    [[nodiscard]] bool isOverrun() const { return overrun_; }
    [[nodiscard]] bool isAtEnd() const { return bytesLeft() == 0 && part_ + 1 == parts_.size(); }
    /// Of the present part.
    [[nodiscard]] qsizetype bytesLeft() const { return parts_[part_].size() - at_; }

    template <class Number>
    Number take()
    {
        turnPart();
        const auto number = numberAt<Number>(parts_[part_], at_);
        skip(sizeof(Number));
        return number;
    }

    void skip(qsizetype count)
    {
        while (count > bytesLeft() && part_ + 1 < parts_.size()) {
            count -= bytesLeft();
            ++part_;
            at_ = 0;
        }
        overrun_ = overrun_ || count > bytesLeft();
        at_ += std::min(count, bytesLeft());
    }

    /// What follows a string's length: its flags, its characters, and then its fonts and phonetic hints.
    QString takeText(int length)
    {
        enum Flag { Wide = 1, HasPhonetics = 4, HasFonts = 8 };
        int flags = take<quint8>();
        qsizetype trailer = (flags & HasFonts) != 0 ? 4 * qsizetype{take<quint16>()} : 0;
        trailer += (flags & HasPhonetics) != 0 ? take<quint32>() : 0;
        QString text;
        while (text.size() < length && !overrun_) {
            // Each part says anew whether a character takes one byte or two.
            if (turnPart())
                flags = take<quint8>();
            text += QChar((flags & Wide) != 0 ? take<quint16>() : quint16{take<quint8>()});
        }
        skip(trailer);
        return text;
    }

private:
    bool turnPart()
    {
        if (bytesLeft() > 0 || part_ + 1 == parts_.size())
            return false;
        ++part_;
        at_ = 0;
        return true;
    }

    QByteArrayList parts_;
    qsizetype part_ = 0;
    qsizetype at_ = 0;
    bool overrun_ = false;
};

/// A number packed into 30 bits, as an integer or as the top of a double, which may count hundredths.
double unpackedXlsNumber(quint32 packed)
{
    const double number = (packed & 2) != 0 ? static_cast<qint32>(packed) >> 2
                                            : std::bit_cast<double>(quint64{packed & ~3U} << 32);
    return (packed & 1) != 0 ? number / 100 : number;
}

QString xlsTruthOrError(int value, bool isError)
{
    if (isError)
        return "#VALUE!";
    return value == 0 ? "FALSE" : "TRUE";
}

class XlsReader {
public:
    Result<std::vector<Sheet>> read(const QByteArray& stream)
    {
        if (numberAt<quint16>(stream, 0) != Begin || numberAt<quint16>(stream, 4) != excel97)
            return badInput(Tr::tr("it is damaged, or older than Excel 97"));
        qsizetype at = 0;
        do {
            takeRecord(stream, at);
        } while (problem_.isEmpty() && at < stream.size() && (depth_ > 0 || !awaited_.isEmpty()));
        if (depth_ > 0 || !awaited_.isEmpty())
            refuseAsDamaged();
        if (!problem_.isEmpty())
            return badInput(problem_);
        return std::move(sheets_);
    }

private:
    static constexpr int excel97 = 0x600;
    static constexpr int columnCount = 256;

    enum Type {
        Formula = 0x06,
        End = 0x0A,
        Date1904 = 0x22,
        Password = 0x2F,
        Continue = 0x3C,
        SheetName = 0x85,
        PackedNumbers = 0xBD,
        RichLabel = 0xD6,
        Style = 0xE0,
        MergedCells = 0xE5,
        SharedStrings = 0xFC,
        SharedString = 0xFD,
        Number = 0x203,
        Label = 0x204,
        TruthOrError = 0x205,
        FormulaText = 0x207,
        PackedNumber = 0x27E,
        Format = 0x41E,
        Begin = 0x809,
    };

    struct Place {
        int row = 0;
        int column = 0;
    };

    void refuse(const QString& problem) { problem_ = problem_.isEmpty() ? problem : problem_; }
    void refuseAsDamaged() { refuse(Tr::tr("the file is damaged or cut short")); }

    /// Moves `at` past the record.
    void takeRecord(const QByteArray& stream, qsizetype& at)
    {
        const qsizetype start = at;
        const int type = numberAt<quint16>(stream, at);
        QByteArrayList parts;
        do {
            const int size = numberAt<quint16>(stream, at + 2);
            parts << stream.mid(at + 4, size);
            at += 4 + size;
        } while (numberAt<quint16>(stream, at) == Continue);
        XlsRecord record(parts);

        // The workbook's own records come first, and then each sheet's. A chart lies one level deeper.
        if (type == Begin) {
            if (depth_ == 0 && start > 0)
                beginSheet(start);
            ++depth_;
        } else if (type == End) {
            if (depth_ == 1)
                endSheet();
            depth_ = std::max(depth_ - 1, 0);
        } else if (depth_ == 1 && inGlobals_) {
            takeGlobal(type, record);
        } else if (depth_ == 1 && sheet_ >= 0) {
            takeOfSheet(type, record);
        }
        if (record.isOverrun())
            refuseAsDamaged();
    }

    void takeGlobal(int type, XlsRecord& record)
    {
        if (type == Password) {
            refuse(Tr::tr("it is damaged, protected or not an XLS workbook"));
        } else if (type == SheetName) {
            takeSheetName(record);
        } else if (type == Format) {
            const int id = record.take<quint16>();
            codes_.insert(id, record.takeText(record.take<quint16>()).left(255));
        } else if (type == Style) {
            record.skip(2);
            const int id = record.take<quint16>();
            styles_ << NumberFormat::of(id, codes_.value(id));
        } else if (type == Date1904) {
            from1904_ = record.take<quint16>() != 0;
        } else if (type == SharedStrings) {
            // Some programs count more of them than there are.
            record.skip(4);
            for (auto count = record.take<quint32>(); count > 0 && !record.isAtEnd(); --count)
                strings_ << record.takeText(record.take<quint16>());
        }
    }

    void takeSheetName(XlsRecord& record)
    {
        const auto start = record.take<quint32>();
        const bool hidden = (record.take<quint8>() & 3) != 0;
        const bool holdsCells = record.take<quint8>() == 0;
        if (hidden || !holdsCells)
            return;
        if (awaited_.contains(start))
            refuseAsDamaged();
        awaited_.insert(start, std::ssize(sheets_));
        sheets_.push_back({record.takeText(record.take<quint8>())});
    }

    void takeOfSheet(int type, XlsRecord& record)
    {
        static const QList<int> cells{Formula, PackedNumbers, RichLabel,    SharedString,
                                      Number,  Label,         TruthOrError, PackedNumber};
        if (cells.contains(type)) {
            last_.row = record.take<quint16>();
            last_.column = record.take<quint16>();
            put(last_, takeCell(type, record));
            // The column of the last one ends the record.
            while (type == PackedNumbers && record.bytesLeft() > 2) {
                ++last_.column;
                put(last_, takeCell(type, record));
            }
        } else if (type == FormulaText) {
            put(last_, record.takeText(record.take<quint16>()));
        } else if (type == MergedCells) {
            for (int count = record.take<quint16>(); count > 0 && !record.isOverrun(); --count)
                fillDown(record);
        }
    }

    QString takeCell(int type, XlsRecord& record) const
    {
        const NumberFormat format = styles_.value(record.take<quint16>());
        switch (type) {
        case SharedString:
            return strings_.value(record.take<quint32>(), "#REF!");
        case Number:
            return format.text(std::bit_cast<double>(record.take<quint64>()), from1904_);
        case PackedNumber:
        case PackedNumbers:
            return format.text(unpackedXlsNumber(record.take<quint32>()), from1904_);
        case TruthOrError: {
            const int value = record.take<quint8>();
            return xlsTruthOrError(value, record.take<quint8>() != 0);
        }
        case Formula:
            return formulaResult(record.take<quint64>(), format);
        default:
            return record.takeText(record.take<quint16>());
        }
    }

    /// Empty for a text, which follows in a record of its own.
    [[nodiscard]] QString formulaResult(quint64 bits, const NumberFormat& format) const
    {
        enum Kind { Truth = 1, Failure = 2 };
        if (bits >> 48 != 0xFFFF)
            return format.text(std::bit_cast<double>(bits), from1904_);
        const auto kind = static_cast<quint8>(bits);
        return kind == Truth || kind == Failure
                   ? xlsTruthOrError(static_cast<quint8>(bits >> 16), kind == Failure)
                   : QString();
    }

    void put(Place place, const QString& text)
    {
        if (place.column >= columnCount)
            refuseAsDamaged();
        if (text.isEmpty() || !problem_.isEmpty())
            return;
        QStringList& cells = rows_[place.row];
        characters_ += text.size() + std::max<qsizetype>(place.column - cells.size(), 0);
        if (characters_ > mostSheetCharacters)
            refuse(tooManyCells().message);
        cells.resize(std::max<qsizetype>(cells.size(), place.column + 1));
        cells[place.column] = text;
    }

    /// A cell that is merged over several rows speaks for each of them.
    void fillDown(XlsRecord& record)
    {
        const int firstRow = record.take<quint16>();
        const int lastRow = record.take<quint16>();
        const int column = record.take<quint16>();
        record.skip(2);
        auto row = rows_.find(firstRow);
        const QString text = row != rows_.end() ? row->second.value(column) : QString();
        if (text.isEmpty())
            return;
        for (++row; problem_.isEmpty() && row != rows_.end() && row->first <= lastRow; ++row)
            put({row->first, column}, text);
    }

    void beginSheet(qsizetype start)
    {
        inGlobals_ = false;
        sheet_ = awaited_.value(start, -1);
        awaited_.remove(start);
    }

    void endSheet()
    {
        for (auto& [row, cells] : rows_)
            sheets_.at(sheet_).add({row + 1, std::move(cells)});
        rows_.clear();
    }

    QString problem_; ///< The first; after it nothing more is read.
    int depth_ = 0;
    bool inGlobals_ = true;
    bool from1904_ = false;
    QHash<int, QString> codes_;  ///< Of number formats, by their ids.
    QList<NumberFormat> styles_; ///< By a cell's style.
    QStringList strings_;
    qsizetype characters_ = 0;

    std::vector<Sheet> sheets_;
    QHash<qsizetype, qsizetype> awaited_; ///< The sheets that are still to be read, by where they start.
    qsizetype sheet_ = -1;                ///< The one that is being read, unless it is hidden.
    std::map<int, QStringList> rows_;
    Place last_;
};

} // namespace

Result<std::vector<Sheet>> readXls(const QByteArray& bytes)
{
    const auto stream = streamOfCompoundFile(bytes, "Workbook");
    if (!stream)
        return badInput(Tr::tr("the file is damaged or cut short"));
    // Excel 95 calls its stream "Book". An XLSX with a password is a compound file with neither.
    if (stream->isEmpty() && streamOfCompoundFile(bytes, "Book").value_or(QByteArray()).isEmpty())
        return badInput(Tr::tr("it is damaged, protected or not an XLS workbook"));
    return XlsReader().read(*stream);
}

} // namespace etalon::sheets
