#include "base/rewording.h"

#include <QFile>
#include <QHash>
#include <QLibraryInfo>
#include <QRegularExpression>
#include <QXmlStreamReader>

#include <algorithm>

namespace etalon {
namespace {

/// No text of the program has more sentences than this.
constexpr qsizetype mostSentencesInText = 4;
/// A message within a message within a message is the deepest that the program makes.
constexpr int deepestQuotation = 4;

const QRegularExpression& placeholderPattern()
{
    static const QRegularExpression pattern("%([1-9])");
    return pattern;
}

/// One wording of a text that has placeholders.
struct PhraseForm {
    QString wording;
    QString anchor; ///< Its longest run of fixed words. A message without it cannot match.
    LocalText text;

    /// What stands for each placeholder in the message, by its number; empty if it is another text.
    [[nodiscard]] QHash<QString, QString> argumentsIn(const QString& message) const
    {
        if (!message.contains(anchor))
            return {};
        QStringList fixed = wording.split(placeholderPattern());
        for (QString& words : fixed)
            words = QRegularExpression::escape(words);
        // An argument never runs over the end of a sentence.
        const QString pattern = fixed.join(R"(((?:(?!\. \p{Lu}).)+?))");
        const auto match = QRegularExpression(QRegularExpression::anchoredPattern(pattern)).match(message);
        QHash<QString, QString> arguments;
        int group = 0;
        for (auto each = placeholderPattern().globalMatch(wording); match.hasMatch() && each.hasNext();)
            arguments.insert(each.next().captured(1), match.captured(++group));
        return arguments;
    }
};

/// The program's texts, by their wording in either language.
class Phrasebook {
public:
    Phrasebook()
    {
        readCatalogue();
        readFormerWordings();
        readNetworkErrors();
        std::ranges::stable_sort(forms, std::greater(),
                                 [](const PhraseForm& form) { return form.anchor.size(); });
    }

    QHash<QString, LocalText> whole;
    QHash<QString, LocalText> fragments; ///< Those that are made to stand inside another text.
    std::vector<PhraseForm> forms;       ///< The most distinctive first.

private:
    void add(const QString& wording, const LocalText& text)
    {
        constexpr qsizetype shortestAnchor = 6; // "%1 s" would match too much.
        if (wording.isEmpty())
            return;
        if (!wording.contains(placeholderPattern())) {
            whole.insert(wording, text);
            if (wording.front().isLower())
                fragments.insert(wording, text);
            return;
        }
        const QString anchor = std::ranges::max(wording.split(placeholderPattern()), {}, &QString::size);
        if (anchor.size() >= shortestAnchor)
            forms.push_back({wording, anchor, text});
    }

    /// The compiled catalogue cannot list its texts, so its source is built in as well.
    void readCatalogue()
    {
        QFile file(":/wordings/etalon_ru.ts");
        QXmlStreamReader xml(file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray());
        QString source;
        while (!xml.atEnd()) {
            if (xml.readNext() != QXmlStreamReader::StartElement)
                continue;
            if (xml.name() == u"source") {
                source = xml.readElementText();
            } else if (xml.name() == u"translation") {
                const LocalText text{source,
                                     xml.readElementText(QXmlStreamReader::SkipChildElements).trimmed()};
                bySource_.insert(source, text);
                add(text.en, text);
                add(text.ru, text);
            }
        }
    }

    void readFormerWordings()
    {
        QFile file(":/wordings/former.tsv");
        const QString table = QString::fromUtf8(file.open(QIODevice::ReadOnly) ? file.readAll() : "");
        for (const QString& line : table.split('\n')) {
            if (const QString source = line.section('\t', 1).trimmed(); bySource_.contains(source))
                add(line.section('\t', 0, 0), bySource_[source]);
        }
    }

    /// Qt words these itself, and Etalon quotes them.
    void readNetworkErrors()
    {
        QTranslator qt;
        if (!qt.load("qtbase_ru", QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
            return;
        for (const char* context : {"QAbstractSocket", "QNativeSocketEngine"}) {
            for (const char* source :
                 {"Connection refused", "Connection timed out", "Host not found", "Host unreachable",
                  "Network unreachable", "Socket operation timed out"}) {
                if (const LocalText text{source, qt.translate(context, source)}; !text.ru.isEmpty()) {
                    fragments.insert(text.en, text);
                    fragments.insert(text.ru, text);
                }
            }
        }
    }

    QHash<QString, LocalText> bySource_;
};

const Phrasebook& phrasebook()
{
    static const Phrasebook book;
    return book;
}

class Rewording {
public:
    Rewording(Language language, const Glossary& glossary) : language_(language), glossary_(&glossary) {}

    [[nodiscard]] QString ofMessage(const QString& message, int depth) const
    {
        static const QRegularExpression gap(R"((?<=[.?]) )");
        const QStringList sentences = message.split(gap);
        QStringList result;
        for (qsizetype first = 0; first < sentences.size();) {
            qsizetype count = std::min(mostSentencesInText, sentences.size() - first);
            auto words = ofText(sentences.mid(first, count).join(' '), depth);
            while (!words && count > 1)
                words = ofText(sentences.mid(first, --count).join(' '), depth);
            result << words.value_or(sentences[first]);
            first += count;
        }
        return result.join(' ');
    }

private:
    [[nodiscard]] std::optional<QString> lookUp(const QString& piece) const
    {
        return *glossary_ ? (*glossary_)(piece) : std::nullopt;
    }

    /// One text, which may follow the ids of the parameters that it is about: "PV, SV: No reply."
    [[nodiscard]] std::optional<QString> ofText(const QString& text, int depth) const
    {
        static const QRegularExpression idsBefore(R"(^([A-Za-z][\w.]*(?:, (?:[\w.]+|…))*): (.+)$)");
        if (depth > deepestQuotation)
            return std::nullopt;
        if (phrasebook().whole.contains(text))
            return phrasebook().whole[text].in(language_);
        if (auto known = lookUp(text))
            return known;
        if (const auto match = idsBefore.match(text); match.hasMatch()) {
            if (const auto rest = ofText(match.captured(2), depth + 1))
                return ofList(match.captured(1)) + ": " + *rest;
        }
        for (const PhraseForm& form : phrasebook().forms) {
            if (const auto arguments = form.argumentsIn(text); !arguments.isEmpty())
                return filled(form.text.in(language_), arguments, depth);
        }
        return std::nullopt;
    }

    [[nodiscard]] QString filled(const QString& wording, const QHash<QString, QString>& arguments,
                                 int depth) const
    {
        const QStringList fixed = wording.split(placeholderPattern());
        QString text = fixed.front();
        qsizetype next = 0;
        for (const QRegularExpressionMatch& each : placeholderPattern().globalMatch(wording))
            text += ofArgument(arguments.value(each.captured(1)), depth) + fixed[++next];
        return text;
    }

    [[nodiscard]] QString ofArgument(const QString& argument, int depth) const
    {
        // A number or a range, and then perhaps a unit. A network address has more than one point.
        static const QRegularExpression quantity(
            R"(^((?:[ …≤≥<>±]*[-−+]?\d+(?:[.,]\d+)?(?![.,\d]))+)(?: (.+))?$)");
        static const QRegularExpression decimalMark("[.,]");
        if (const auto known = lookUp(argument))
            return *known;
        if (const auto match = quantity.match(argument); match.hasMatch()) {
            const QString unit = match.captured(2);
            return match.captured(1).replace(decimalMark, localeOf(language_).decimalPoint()) +
                   (unit.isEmpty() ? unit : ' ' + lookUp(unit).value_or(unit));
        }
        if (phrasebook().fragments.contains(argument))
            return phrasebook().fragments[argument].in(language_);
        return argument.endsWith('.') ? ofMessage(argument, depth + 1) : ofList(argument);
    }

    [[nodiscard]] QString ofList(const QString& list) const
    {
        QStringList items = list.split(", ");
        for (QString& item : items)
            item = lookUp(item).value_or(phrasebook().fragments.value(item, {item}).in(language_));
        return items.join(", ");
    }

    Language language_;
    const Glossary* glossary_;
};

} // namespace

QString reworded(const QString& message, Language language, const Glossary& glossary)
{
    return message.isEmpty() ? message : Rewording(language, glossary).ofMessage(message, 0);
}

} // namespace etalon
