#pragma once

#include "base/language.h"
#include "plugin/expression.h"

#include <stdexcept>
#include <vector>

namespace etalon {

/// Thrown inside the readers of YAML files, and turned into an `Error` before it leaves them.
class PluginMistake : public std::runtime_error {
public:
    PluginMistake(int line, const QString& cause) : std::runtime_error(cause.toStdString()), line_(line) {}
    /// "file:line: cause".
    [[nodiscard]] QString textIn(const QString& fileName) const
    {
        return QString("%1:%2: %3").arg(fileName, QString::number(line_), what());
    }

private:
    int line_;
};

/// A YAML node that knows its line, with aliases and `repeat` already expanded. Every accessor throws a
/// `PluginMistake` if the node is not what it asks for.
class YamlNode {
public:
    [[nodiscard]] static YamlNode parse(const QString& text);

    /// This plugin laid over the one that it extends.
    [[nodiscard]] YamlNode extending(const YamlNode& base) const;

    [[nodiscard]] int line() const { return line_; }
    [[nodiscard]] const QString& key() const { return key_; }
    [[nodiscard]] bool isScalar() const { return kind_ == Kind::Scalar; }
    [[noreturn]] void reject(const QString& cause) const { throw PluginMistake(line_, cause); }

    /// Requires a mapping with no keys but these, which are separated by spaces.
    void allowKeys(const QString& keys) const;
    [[nodiscard]] const YamlNode* find(const QString& key) const;
    [[nodiscard]] const YamlNode& operator[](const QString& key) const;
    [[nodiscard]] const std::vector<YamlNode>& entries() const;
    [[nodiscard]] const std::vector<YamlNode>& list() const;
    /// The list under the key, or an empty one.
    [[nodiscard]] const std::vector<YamlNode>& listAt(const QString& key) const;

    [[nodiscard]] QString text() const;
    /// As it is written; it may be empty.
    [[nodiscard]] QString verbatim() const;

    /// The line and the English of each `{en: ...}` in it that has no `ru`.
    [[nodiscard]] std::vector<std::pair<int, QString>> untranslated() const;

    /// One text for both languages, or `{en: ..., ru: ...}`.
    [[nodiscard]] LocalText localText() const;
    [[nodiscard]] bool flag() const;
    [[nodiscard]] Expression expression() const;
    /// A number, or a formula that uses no parameter.
    [[nodiscard]] double number() const;
    [[nodiscard]] int integer(int min, int max) const;
    /// `first..last`, or one number.
    [[nodiscard]] std::pair<int, int> range(int min, int max) const;
    /// The place of the text among `names`, in any letter case.
    [[nodiscard]] int choice(const QStringList& names) const;

    /// Stores what `read` makes of the key's value in `target`, if the key is there.
    template <class Target, class Read, class... Arguments>
    void optional(const QString& key, Target& target, Read read, Arguments... arguments) const
    {
        if (const YamlNode* node = find(key))
            target = std::invoke(read, *node, arguments...);
    }

private:
    friend class PackedTree;
    friend class YamlExpander;
    friend class YamlMerger;
    enum class Kind { Scalar, List, Map };

    Kind kind_ = Kind::Scalar;
    int line_ = 1;
    QString key_;
    QString text_;
    std::vector<YamlNode> children_;
};

/// For writing YAML: any text in quotes, and an id in quotes only if it would not be read as a text.
QString yamlQuoted(const QString& text);
QString yamlKey(const QString& id);

} // namespace etalon
