#include "plugin/import/map_cells.h"

#include "base/tr.h"
#include "protocol/modbus/register_address.h"

#include <QRegularExpression>

#include <cmath>

namespace etalon::cells {
namespace {

constexpr auto typeNames = "u16 i16 u32 i32 f32 u64 i64 f64 bcd16 bcd32 u48 i48 unixtime u8 i8 bit";

/// In the order of `typeNames`.
constexpr auto typeSpellings = R"(
    u16 uint16 uint word uword ushort unsigned unsigned16 16unsigned unsignedint unsignedint16 unsignedinteger
        unsignedshort unsignedshortint 16unsignedinteger unsigned16integer unsigned16int
        16unsignedint 16uint int16u ui16 unsignedword bitmask bitfield
        bitmap bitmap16 bitfield16 enum enum16 acc16 слово беззнаковое целоебеззнака беззнаковоецелое
        целоебеззнаковое битоваямаска перечисление;
    i16 s16 int16 sint16 int integer integer16 short shortint smallint sint signed signed16 16signed signedint
        signedint16 signedinteger signedshort 16signedinteger signed16integer signed16int
        16signedint 16int 16integer int16s si16 sword signedword
        sunssf целое знаковое целоесознаком знаковоецелое целочисленное целочисленный;
    u32 uint32 udint dword udword ulong unsigned32 32unsigned unsignedlong unsignedint32 32unsignedinteger
        unsigned32integer unsigned32int
        32unsignedint 32uint int32u ui32 unsignedlongint bitmap32 bitfield32 enum32 acc32 двойноеслово;
    i32 s32 int32 sint32 dint sdword long slong longint integer32 signed32 32signed signedlong signedint32
        32signedinteger signed32integer signed32int
        32signedint 32int 32integer int32s si32 длинноецелое;
    f32 fp32 float float32 32float 32floatingpoint float4 floatingpoint real real32 real4 single ieee754 вещественное
        вещественный сплавающейточкой сплавающейзапятой числосплавающейточкой числосплавающейзапятой;
    u64 uint64 ulint qword uqword lword unsigned64 64unsigned unsignedint64 64unsignedinteger int64u acc64
        unsignedlonglong;
    i64 s64 int64 sint64 lint sqword longlong signed64 64signed signedint64 64signedinteger int64s;
    f64 fp64 float64 64float double double64 lreal real64 real8;
    bcd bcd16 16bcd; bcd32 32bcd;
    u48 uint48 unsigned48 48unsigned int48u; i48 s48 int48 sint48 signed48 48signed int48s;
    unixtime unix unixtimestamp epoch epochtime posixtime времяunix;
    u8 uint8 usint byte uchar unsignedchar unsigned8 байт;
    i8 s8 int8 sint8 signedchar signed8;
    bit bool boolean coil discrete flag бит флаг логический логическое)";

std::optional<Type> typeSpelt(QString word)
{
    static const QHash<QString, int> spellings = vocabulary(typeSpellings);
    static const QRegularExpression padding("ieee754|ieee|bits?(?=.)|(?<=\\d)(?:bits?|бита?|t)$");
    static const QRegularExpression vague(
        "^(?!.*(?:\\d|short|small|long|word|dint|lint|single|double|lreal|слово))");
    if (!spellings.contains(word))
        word.remove(padding);
    if (!spellings.contains(word))
        return std::nullopt;
    Type found{QString(typeNames).section(' ', spellings[word], spellings[word])};
    found.lowByte = found.name == "u8" || found.name == "i8";
    if (found.lowByte)
        found.name.replace('8', "16");
    if (found.name == "bit")
        found.name.clear();
    found.anyWidth = !found.lowByte && !found.isBit() && !found.isTime() && word.contains(vague);
    return found;
}

/// A type with its order in front or behind: `floatbe` and `uint32sw` of ioBroker, `U_DWORD_R` of ESPHome.
std::optional<Type> typeWithOrder(const QString& word)
{
    for (qsizetype cut = 1; cut < std::min<qsizetype>(word.size(), 40); ++cut) {
        for (const auto& [name, mark] :
             {std::pair{word.left(cut), word.mid(cut)}, {word.mid(cut), word.left(cut)}}) {
            const auto letters = mark == "r" ? QString("CDAB") : order(mark);
            auto found = letters && !mark.front().isDigit() ? typeSpelt(name) : std::nullopt;
            if (!found)
                continue;
            found->order = *letters;
            return found;
        }
    }
    return std::nullopt;
}

/// A format of Python's `struct`, such as `>f`, in which case matters.
std::optional<Type> structType(const QString& cell)
{
    static const QStringList names{"u16", "i16", "u32", "i32", "u32", "i32", "u64", "i64", "f32", "f64"};
    const qsizetype index = cell.size() == 2 ? QStringView(u"HhIiLlQqfd").indexOf(cell.back()) : -1;
    if (index < 0 || (cell.front() != '>' && cell.front() != '<'))
        return std::nullopt;
    return Type{.name = names[index], .order = cell.front() == '>' ? "ABCD" : "DCBA"};
}

Error notOneOf(const QString& cell, const QString& allowed)
{
    return {Fault::BadInput, Tr::tr("\"%1\" is not one of: %2.").arg(cell.left(80), allowed)};
}

} // namespace

QString bare(const QString& cell)
{
    static const QRegularExpression marks(R"([\W_]+)", QRegularExpression::UseUnicodePropertiesOption);
    return cell.toLower().replace(u'ё', u'е').remove(marks);
}

QHash<QString, int> vocabulary(const char* groups)
{
    QHash<QString, int> places;
    int place = 0;
    for (const QString& group : QString(groups).simplified().split(';')) {
        for (const QString& word : group.split(' ', Qt::SkipEmptyParts))
            places.insert(word, place);
        ++place;
    }
    return places;
}

double Type::greatest() const
{
    return std::exp2((lowByte ? 8 : 16 * registers()) - (name.startsWith('i') ? 1 : 0)) - 1;
}

Result<Type> type(const QString& cell)
{
    static const QRegularExpression text(
        R"(^(?:string|str|char|ascii|asciistring|utf8|text|строка|текст)(le)?(\d{0,3})$)");
    static const QHash<QString, QString> slips{{"in16", "i16"},   {"in32", "i32"},   {"unit16", "u16"},
                                               {"unit32", "u32"}, {"unit64", "u64"}, {"uin16", "u16"},
                                               {"uin32", "u32"},  {"flaot", "f32"},  {"foat", "f32"}};
    const QString word = bare(cell.left(80));
    if (const auto match = text.match(word); match.hasMatch())
        return Type{"text", match.captured(2).toInt(), match.captured(1).isEmpty() ? "" : "BADC"};
    if (const auto found = structType(cell))
        return *found;
    if (const auto found = typeSpelt(word))
        return *found;
    if (const auto found = typeWithOrder(word))
        return *found;
    if (slips.contains(word))
        return Type{.name = slips[word], .misspelt = true};
    return fail(
        notOneOf(cell, "uint16, int16, uint32, int32, uint64, int64, float, double, bcd, bool, string[N]"));
}

Result<std::optional<Access>> access(const QString& cell)
{
    static const QHash<QString, int> spellings = vocabulary(R"(
        r ro rd read readonly onlyread ч чт чтение толькочтение толькодлячтения;
        rw wr rws rwp rwc readwrite writeread readandwrite rdwr чз чтзап чтзп чтениезапись чтениеизапись записьчтение;
        w wo write writeonly з зп зап запись толькозапись толькодлязаписи)");
    if (bare(cell).isEmpty())
        return std::nullopt;
    const int group = spellings.value(bare(cell), -1);
    if (group < 0)
        return fail(notOneOf(cell, "R, RW, W"));
    return Access{group < 2, group > 0};
}

Result<bool> yesOrNo(const QString& cell)
{
    static const QHash<QString, int> spellings =
        vocabulary("no n false 0 нет ложь r ro; yes y true 1 x да есть истина w rw");
    if (bare(cell).isEmpty())
        return QStringList{"+", "✓", "✔", "√"}.contains(cell);
    if (!spellings.contains(bare(cell)))
        return fail(notOneOf(cell, "yes, no"));
    return spellings[bare(cell)] == 1;
}

std::optional<modbus::Table> tableNamedIn(const QString& heading)
{
    // In the order of `Table`. "Inputs" alone is no such name: in a heading it means the instrument's
    // terminals.
    static const QList<QRegularExpression> names{
        QRegularExpression("coil|катушк|регистр.{0,2}флагов"),
        QRegularExpression("discreteinput|inputstatus"), QRegularExpression("holding|регистр.{0,2}хранения"),
        QRegularExpression("inputreg|регистр.{0,2}ввода|входн.{2}регистр")};
    std::optional<modbus::Table> found;
    const QString words = bare(heading);
    for (int table = 0; table < names.size(); ++table) {
        if (!words.contains(names[table]))
            continue;
        if (found)
            return std::nullopt;
        found = static_cast<modbus::Table>(table);
    }
    return found;
}

Result<Functions> functions(const QString& cell)
{
    static const QHash<QString, int> spellings =
        vocabulary("0x c co; discrete di d 1x дискретныйвход дискретныевходы; hr h hold 4x; input inputs ir "
                   "i 3x входной");
    static const QRegularExpression code(R"((0x)?([0-9][0-9a-f]?)(h)?(?![0-9a-z]))");
    const QString word = bare(cell);
    if (word.isEmpty())
        return Functions();
    if (spellings.contains(word))
        return Functions{static_cast<modbus::Table>(spellings[word])};

    Functions found{tableNamedIn(cell)};
    if (found.table)
        return found;
    for (const auto& match : code.globalMatch(cell.left(80).toLower())) {
        const bool isHex = match.hasCaptured(1) || match.hasCaptured(3) || match.captured(2) == "0f";
        int number = match.captured(2).toInt(nullptr, isHex ? 16 : 10);
        number = number == 10 ? 16 : number; // There is no function 10, so it is 0x10.
        if (number >= 1 && number <= 4)
            found.table = found.table.value_or(modbus::tableReadBy(number).value_or(modbus::Table::Holding));
        else if (QList{5, 6, 15, 16}.contains(number))
            found.writes << number;
        else if (number != 23)
            return fail(notOneOf(cell, modbus::tableCodes().join(", ")));
    }
    if (!found.table && found.writes.isEmpty())
        return fail(notOneOf(cell, modbus::tableCodes().join(", ")));
    if (!found.table)
        found.table = found.writes.front() % 10 == 5 ? modbus::Table::Coils : modbus::Table::Holding;
    return found;
}

Result<QString> order(const QString& cell)
{
    static const QHash<QString, int> spellings = vocabulary(R"(
        abcd ab abcdefgh be big bigendian msw mswfirst msbfirst hilo highlow highwordfirst 3210 прямой
            старшимсловомвперед старшимрегистромвперед старшимбайтомвперед;
        cdab ghefcdab sw swap swapped wordswap wordswapped swapwords lsw lswfirst lohi lowhigh lowwordfirst 1032
            littleendianbyteswap midlittleendian младшимсловомвперед младшимрегистромвперед;
        badc ba badcfehg sb byteswap byteswapped swapbytes 2301 bigendianbyteswap midbigendian;
        dcba hgfedcba le little littleendian lsbfirst 0123 младшимбайтомвперед)");
    if (bare(cell).isEmpty())
        return QString();
    if (!spellings.contains(bare(cell)))
        return fail(notOneOf(cell, Encoding::orderNames().join(", ")));
    return Encoding::orderNames().at(spellings[bare(cell)]);
}

bool isReserved(const QString& cell)
{
    static const QRegularExpression reserved(
        R"(^(reserved?|notused|unused|spare|резерв|зарезервировано?|неиспользуется)$)");
    return bare(cell).contains(reserved);
}

QString idFrom(const QString& name)
{
    static const QStringList latin =
        QString("a b v g d e zh z i y k l m n o p r s t u f kh ts ch sh shch  y  e yu ya").split(' ');
    static const QRegularExpression others("[^A-Za-z0-9_.]+");
    static const QRegularExpression edges("^[_.]+|[_.]+$");
    const QString plain = QString(name).replace(u'ё', u'е').replace(u'Ё', u'Е');
    QString id;
    for (const QChar character : plain) {
        QString letters = latin.value(character.toLower().unicode() - u'а', character);
        id += character.isUpper() ? letters.replace(0, 1, letters.left(1).toUpper()) : letters;
    }
    id.replace(others, "_").remove(edges);
    return (id.isEmpty() || !id.front().isLetter() ? 'r' + id : id).left(56);
}

} // namespace etalon::cells
