#include "base/files.h"
#include "base/numbers.h"
#include "base/safe_file.h"
#include "base/sheet_writer.h"
#include "base/tr.h"
#include "laboratory/validity.h"
#include "procedure/record_json.h"
#include "report/documents.h"

#include <QFileInfo>
#include <QJsonDocument>

#include <map>

namespace etalon {
namespace {

// A document's language need not be the interface's, so these words carry their own translations.

QString passName(const Record& record, const Points& pass, Language language)
{
    return (&pass == &record.points ? LocalText{"as found", "до настройки"}
                                    : LocalText{"as left", "после настройки"})
        .in(language);
}

QString simulatedWarning(Language language)
{
    return LocalText{"SIMULATED INSTRUMENT", "ИМИТАЦИЯ ПРИБОРА"}.in(language);
}

QString unregisteredWarning(const Record& record, Language language)
{
    return record.awaitsServer() ? LocalText{"NOT YET REGISTERED", "НЕ ЗАРЕГИСТРИРОВАН"}.in(language)
                                 : QString();
}

bool drawsConclusion(const Record& record)
{
    return record.isValid() || record.simulated || record.predatesJudging();
}

/// In Russian the usual words mean fit and unfit, which a record that is not valid must not say.
QString verdictWord(const Record& record, Verdict verdict, Language language)
{
    if (language == Language::Russian && verdict != Verdict::Incomplete && !drawsConclusion(record))
        return verdict == Verdict::Pass ? "в допуске" : "вне допуска";
    return QList<LocalText>{{"pass", "годен"}, {"fail", "не годен"}, {"incomplete", "не завершено"}}
        .at(static_cast<int>(verdict))
        .in(language);
}

Result<> exportSheet(const Record& record, Language language, const QString& path)
{
    const Scale& scale = record.scale;
    const auto title = [&](const LocalText& name, const LocalText& unit = {}) {
        return name.in(language) + (unit.isEmpty() ? QString() : ", " + unit.in(language));
    };
    auto sheet = SheetWriter::create(
        path, language,
        {title({"Protocol", "Протокол"}), title({"Instrument", "Прибор"}), title({"Pass", "Этап"}),
         title({"Channel", "Канал"}), title({"Direction", "Ход"}),
         title({"Signal", "Сигнал"}, scale.signalUnit), title({"Reference", "Эталон"}, scale.unit),
         title({"Reading", "Показание"}, scale.unit), title({"Error", "Погрешность"}, scale.unit),
         title({"Error", "Погрешность"}, {"%"}), title({"Uncertainty", "Неопределённость"}, scale.unit),
         title({"Result", "Результат"})});
    if (!sheet)
        return fail(sheet.error());

    const QString subject =
        QStringList{record.subject.name.in(language),
                    record.subject.tag,
                    record.subject.serialNumber,
                    record.simulated ? simulatedWarning(language) : QString(),
                    unregisteredWarning(record, language),
                    drawsConclusion(record) ? QString()
                                            : LocalText{"NOT VALID", "НЕДЕЙСТВИТЕЛЬНО"}.in(language)}
            .join(' ')
            .simplified();
    for (const Points* pass : {&record.points, &record.pointsAfter}) {
        for (const Point& point : *pass) {
            const auto added =
                (*sheet)->add({record.numberText(), subject, passName(record, *pass, language),
                               record.channels.at(point.channel).label.in(language),
                               title(point.direction == Direction::Up ? LocalText{"up", "прямой"}
                                                                      : LocalText{"down", "обратный"}),
                               point.stimulus, point.nominal, cellOf(point.reading), cellOf(point.error()),
                               cellOf(record.errorPercent(point)),
                               cellOf(point.reading ? record.uncertainty(point) : std::nullopt),
                               verdictWord(record, record.verdict(point), language)});
            if (!added)
                return added;
        }
    }
    return (*sheet)->finish();
}

/// A row for each channel and a column for each point; a star marks a failure.
QStringList passTable(const Record& record, const Points& pass, Language language)
{
    constexpr int width = 11;
    const auto number = [&](std::optional<double> value, int decimals) {
        return (value ? formatNumber(*value, decimals, language) : "-").rightJustified(width);
    };
    QString header = LocalText{"Channel", "Канал"}.in(language).leftJustified(8) +
                     LocalText{"Sensor", "Датчик"}.in(language).leftJustified(8);
    std::map<int, QString> rows;
    for (const Point& point : pass) {
        const RecordChannel& channel = record.channels.at(point.channel);
        rows.try_emplace(point.channel,
                         channel.label.in(language).leftJustified(8) + channel.serialNumber.leftJustified(8));
        rows[point.channel] += number(point.reading, record.decimalsAt(point)) +
                               (record.verdict(point) == Verdict::Fail ? '*' : ' ');
        header += point.channel == pass.front().channel ? number(point.planned, record.scale.decimals) + ' '
                                                        : QString();
    }
    QStringList lines{{},
                      passName(record, pass, language) + ", " + record.scale.unit.in(language) + ": " +
                          verdictWord(record, record.verdict(pass), language),
                      header};
    for (const auto& [channel, row] : rows)
        lines << row;
    return lines;
}

QByteArray plainText(const Record& record, Language language)
{
    const LocalText heading = drawsConclusion(record)
                                  ? LocalText{"Protocol ", "Протокол "}
                                  : LocalText{"Sheet of measurements ", "Лист измерений "};
    QStringList lines{
        record.simulated ? simulatedWarning(language) : QString(), unregisteredWarning(record, language),
        heading.in(language) + (record.designation.isEmpty() ? record.numberText() : record.designation) +
            ", " + record.time.toLocalTime().date().toString(Qt::ISODate),
        QStringList{record.subject.name.in(language), record.subject.serialNumber, record.subject.tag}
            .join(' ')
            .simplified(),
        record.label.in(language) + ", " + record.limitText(language)};
    lines.removeAll({});
    if (record.supersededBy > 0)
        lines << LocalText{"Superseded by revision ", "Заменён редакцией "}.in(language) +
                     QString::number(record.supersededBy);
    for (const Objection& objection : drawsConclusion(record) ? record.deviations : record.objections)
        lines << "! " + objection.text.in(language);
    if (const QString scope = record.reducedScope(language); !scope.isEmpty())
        lines << LocalText{"Reduced scope: ", "Сокращённый объём: "}.in(language) + scope;
    for (const auto& [condition, value] : record.conditions) {
        if (value)
            lines << condition.label.in(language) + ": " +
                         withUnit(formatNumber(*value, {}, language), condition.unit.in(language));
    }
    for (const Points* pass : {&record.points, &record.pointsAfter})
        lines << (pass->empty() ? QStringList() : passTable(record, *pass, language));
    lines << QString();
    if (drawsConclusion(record))
        lines << LocalText{"Conclusion: ", "Заключение: "}.in(language) +
                     verdictWord(record, record.verdict(), language);
    lines << record.verifier;
    return "\xEF\xBB\xBF" + lines.join("\r\n").toUtf8() + "\r\n";
}

Result<> exportJson(const Record& record, const QString& path)
{
    auto file = SafeFile::create(path);
    if (!file)
        return fail(file.error());
    const auto write = [&](const QByteArray& piece) { return file->write(piece); };
    if (auto written = writeJson(record, QJsonDocument::Indented, write); !written)
        return written;
    return file->commit();
}

} // namespace

QStringList exportSuffixes()
{
    return {"xlsx", "csv", "json", "txt"};
}

Result<> exportRecord(Record record, Language language, const QString& path)
{
    if (record.judgement == Judgement::Pending)
        judge(record);
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix == "json")
        return exportJson(record, path);
    return suffix == "txt" ? saveFile(path, plainText(record, language))
                           : exportSheet(record, language, path);
}

} // namespace etalon
