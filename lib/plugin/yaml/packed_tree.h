#pragma once

#include "plugin/yaml/yaml_node.h"

#include <QByteArray>
#include <QHash>
#include <QStringList>

#include <vector>

namespace etalon {

/// An expanded tree as the bytes that `TreeCache` keeps. Repeats and aliases give a plugin the same keys and
/// texts thousands of times, so each is stored once, and the nodes that are unpacked share it.
class PackedTree {
public:
    [[nodiscard]] static QByteArray pack(const YamlNode& root);
    /// The bytes must be those that `pack` gave on this computer; `TreeCache` checks that.
    [[nodiscard]] static YamlNode unpack(const QByteArray& bytes);

private:
    /// A node, which its children follow. Its key and text are places in the list of texts.
    struct Row {
        qint32 kind = 0;
        qint32 line = 0;
        qint32 key = 0;
        qint32 text = 0;
        qint32 children = 0;
    };

    void add(const YamlNode& node);
    [[nodiscard]] qint32 placeOf(const QString& text);
    void takeNext(YamlNode& node);

    QStringList texts_;
    QHash<QString, qint32> places_;
    std::vector<Row> rows_;
    std::size_t nextRow_ = 0;
};

} // namespace etalon
