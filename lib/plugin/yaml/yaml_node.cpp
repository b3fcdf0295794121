#include "plugin/yaml/yaml_node.h"

#include "base/hex.h"
#include "base/numbers.h"
#include "base/tr.h"
#include "plugin/yaml/packed_tree.h"
#include "plugin/yaml/tree_cache.h"
#include "plugin/yaml/yaml_source.h"

#include <QCache>
#include <QRegularExpression>
#include <QSet>

#include <cmath>
#include <mutex>

namespace etalon {
namespace {

constexpr int maxDepth = 32;
constexpr int maxRepeat = 10'000;
constexpr qsizetype maxNodes = YamlSource::mostValues;
constexpr qsizetype maxCharacters = 20'000'000;

/// It is asked about every key of a plugin, so it makes no list of the words.
bool isWordOf(const QString& words, const QString& word)
{
    for (qsizetype start = words.indexOf(word); start >= 0; start = words.indexOf(word, start + 1)) {
        const qsizetype end = start + word.size();
        if ((start == 0 || words[start - 1] == ' ') && (end == words.size() || words[end] == ' '))
            return !word.contains(' ');
    }
    return false;
}

} // namespace

/// Copies the source's graph into a tree, within limits that stop a runaway alias or repeat.
class YamlExpander {
public:
    YamlNode expand(const YamlSource::Node& source, int depth)
    {
        YamlNode node;
        node.line_ = source.line;
        if (depth > maxDepth)
            node.reject(Tr::tr("The nesting is deeper than the limit of %1 levels.").arg(maxDepth));
        if (source.kind == YamlSource::Node::Kind::Map) {
            expandMap(source, node, depth);
        } else if (source.kind == YamlSource::Node::Kind::List) {
            node.kind_ = YamlNode::Kind::List;
            for (const YamlSource::Node* item : source.children)
                expandItem(*item, node, depth);
        } else {
            node.text_ = substitute(source.text);
        }
        characters_ += node.text_.size();
        if (++nodes_ > maxNodes || characters_ > maxCharacters)
            node.reject(Tr::tr("Aliases and repeats expand beyond the limit of %1 values or %2 characters.")
                            .arg(maxNodes)
                            .arg(maxCharacters));
        return node;
    }

private:
    void expandMap(const YamlSource::Node& source, YamlNode& map, int depth)
    {
        map.kind_ = YamlNode::Kind::Map;
        QSet<QString> keys;
        for (std::size_t at = 0; at + 1 < source.children.size(); at += 2) {
            const YamlNode key = expand(*source.children[at], depth + 1);
            if (keys.contains(key.text()))
                key.reject(Tr::tr("\"%1\" is given twice.").arg(key.text()));
            keys.insert(key.text());
            YamlNode value = expand(*source.children[at + 1], depth + 1);
            value.key_ = key.text();
            if (value.isScalar())
                value.line_ = key.line_; // yaml-cpp places a missing value on the next line.
            map.children_.push_back(std::move(value));
        }
    }

    void expandItem(const YamlSource::Node& item, YamlNode& list, int depth)
    {
        const YamlSource::Node* repeating = item.valueOf(QStringLiteral("repeat"));
        if (repeating == nullptr) {
            list.children_.push_back(expand(item, depth + 1));
            return;
        }
        const YamlNode repeat = expand(*repeating, depth + 1);
        if (repeat.entries().size() != 1)
            repeat.reject(Tr::tr("A repeat has one counter, as in {n: 1..12}."));
        const YamlNode& counter = repeat.entries().front();
        const auto [first, last] = counter.range(0, maxRepeat);
        const auto outer = counters_;
        for (int value = first; value <= last; ++value) {
            counters_[counter.key()] = static_cast<double>(value);
            YamlNode copy = expand(item, depth + 1);
            std::erase_if(copy.children_, [](const YamlNode& child) { return child.key() == "repeat"; });
            if (copy.find("each") == nullptr) {
                list.children_.push_back(std::move(copy));
            } else {
                copy.allowKeys("each");
                std::ranges::copy(copy["each"].list(), std::back_inserter(list.children_));
            }
        }
        counters_ = outer;
    }

    [[nodiscard]] std::optional<double> evaluate(const QString& formula)
    {
        if (!formulas_.contains(formula))
            formulas_.insert(formula, Expression::parse(formula));
        const Result<Expression>& parsed = formulas_[formula];
        return parsed ? parsed->evaluate(counters_) : std::nullopt;
    }

    /// Replaces `$n` by the counter n, `${2*n-1}` by the formula's value and `${n:2}` by n in two digits.
    [[nodiscard]] QString substitute(const QString& text)
    {
        static const QRegularExpression use(R"(\$(?|([a-z]+)|\{([^}:]+)(?::(\d))?\}))");
        if (counters_.isEmpty() || !text.contains('$'))
            return text;
        QString result;
        qsizetype copied = 0;
        for (const auto& match : use.globalMatch(text)) {
            if (const auto value = evaluate(match.captured(1))) {
                result += text.mid(copied, match.capturedStart() - copied);
                result += formatNumber(*value, {}, Language::English)
                              .rightJustified(match.captured(2).toInt(), '0');
                copied = match.capturedEnd();
            }
        }
        return result + text.mid(copied);
    }

    Values counters_;
    QHash<QString, Result<Expression>> formulas_;
    qsizetype nodes_ = 0;
    qsizetype characters_ = 0;
};

YamlNode YamlNode::parse(const QString& text)
{
    if (!TreeCache::suits(text))
        return YamlExpander().expand(YamlSource(text).root(), 0);

    const TreeCache cache(text);
    if (const QByteArray kept = cache.load(); !kept.isEmpty())
        return PackedTree::unpack(kept);
    YamlNode root = YamlExpander().expand(YamlSource(text).root(), 0);
    cache.store(PackedTree::pack(root));
    return root;
}

void YamlNode::allowKeys(const QString& keys) const
{
    for (const YamlNode& entry : entries()) {
        if (!isWordOf(keys, entry.key_)) {
            entry.reject(Tr::tr("Unknown key \"%1\". Known keys here: %2.")
                             .arg(entry.key_, keys.split(' ').join(", ")));
        }
    }
}

const YamlNode* YamlNode::find(const QString& key) const
{
    const auto found = std::ranges::find(entries(), key, &YamlNode::key_);
    return found == children_.end() ? nullptr : &*found;
}

const YamlNode& YamlNode::operator[](const QString& key) const
{
    const YamlNode* node = find(key);
    if (node == nullptr)
        reject(Tr::tr("The key \"%1\" is missing.").arg(key));
    return *node;
}

const std::vector<YamlNode>& YamlNode::entries() const
{
    if (kind_ != Kind::Map)
        reject(Tr::tr("Expected keys with values here."));
    return children_;
}

const std::vector<YamlNode>& YamlNode::list() const
{
    if (kind_ != Kind::List)
        reject(Tr::tr("Expected a list here."));
    return children_;
}

const std::vector<YamlNode>& YamlNode::listAt(const QString& key) const
{
    static const std::vector<YamlNode> none;
    const YamlNode* node = find(key);
    return node != nullptr ? node->list() : none;
}

QString YamlNode::text() const
{
    if (!isScalar() || text_.isEmpty())
        reject(Tr::tr("Expected a single value here."));
    return text_.trimmed();
}

QString YamlNode::verbatim() const
{
    return isScalar() ? text_ : text();
}

std::vector<std::pair<int, QString>> YamlNode::untranslated() const
{
    const YamlNode* english = kind_ == Kind::Map ? find(QStringLiteral("en")) : nullptr;
    if (english != nullptr && find(QStringLiteral("ru")) == nullptr)
        return {{line_, english->text_}};
    std::vector<std::pair<int, QString>> all;
    for (const YamlNode& child : children_)
        std::ranges::move(child.untranslated(), std::back_inserter(all));
    return all;
}

LocalText YamlNode::localText() const
{
    if (isScalar())
        return {text_, text_};
    allowKeys("en ru");
    LocalText both{(*this)["en"].text()};
    optional("ru", both.ru, &YamlNode::text);
    return both;
}

bool YamlNode::flag() const
{
    return choice({"no", "yes", "false", "true"}) % 2 == 1;
}

Expression YamlNode::expression() const
{
    // Compiling a formula takes far longer than all else about a key, and aliases and repeats give a plugin
    // the same few formulas hundreds of times.
    static constexpr qsizetype rememberedFormulas = 2000;
    static std::mutex mutex;
    static QCache<QString, Expression> compiled(rememberedFormulas);

    const std::scoped_lock lock(mutex);
    if (const Expression* known = compiled.object(text()))
        return *known;
    const auto expression = Expression::parse(text());
    if (!expression)
        reject(expression.error().text());
    compiled.insert(text(), new Expression(*expression));
    return *expression;
}

double YamlNode::number() const
{
    const auto number = expression().evaluate({});
    if (!number)
        reject(Tr::tr("\"%1\" is not a number.").arg(text_));
    return *number;
}

int YamlNode::integer(int min, int max) const
{
    const double value = number();
    if (value != std::floor(value) || value < min || value > max) {
        reject(Tr::tr("%1 must be a whole number from %2 to %3, not \"%4\".")
                   .arg(key_.isEmpty() ? Tr::tr("The value") : key_, QString::number(min),
                        QString::number(max), text_));
    }
    return static_cast<int>(value);
}

std::pair<int, int> YamlNode::range(int min, int max) const
{
    const QStringList ends = text().split("..");
    const auto first = parseInteger(ends.front(), min, max);
    const auto last = parseInteger(ends.back(), first.value_or(min), max);
    if (!first || !last || ends.size() > 2) {
        reject(Tr::tr("\"%1\" is not a range such as 1..12 within the limits %2.")
                   .arg(text_, formatRange(min, max)));
    }
    return {*first, *last};
}

int YamlNode::choice(const QStringList& names) const
{
    const qsizetype index = names.indexOf(text().toLower());
    if (index < 0)
        reject(Tr::tr("\"%1\" is not one of: %2.").arg(text_, names.join(", ")));
    return static_cast<int>(index);
}

QString yamlQuoted(const QString& text)
{
    QString quoted;
    for (const QChar character : text) {
        if (character == '"' || character == '\\')
            quoted += '\\';
        quoted += character.isPrint() || character.isSurrogate() ? QString(character)
                                                                 : "\\u" + formatHex(character.unicode(), 4);
    }
    return '"' + quoted + '"';
}

QString yamlKey(const QString& id)
{
    return QStringList{"null", "yes", "no", "on", "off", "true", "false"}.contains(id, Qt::CaseInsensitive)
               ? yamlQuoted(id)
               : id;
}

} // namespace etalon
