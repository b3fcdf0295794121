#include "plugin/yaml/packed_tree.h"

#include <QDataStream>
#include <QIODevice>

namespace etalon {

QByteArray PackedTree::pack(const YamlNode& root)
{
    PackedTree tree;
    tree.add(root);
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    stream << tree.texts_ << static_cast<qint32>(tree.rows_.size());
    stream.writeRawData(reinterpret_cast<const char*>(tree.rows_.data()),
                        static_cast<int>(tree.rows_.size() * sizeof(Row)));
    return bytes;
}

YamlNode PackedTree::unpack(const QByteArray& bytes)
{
    PackedTree tree;
    qint32 count = 0;
    QDataStream stream(bytes);
    stream >> tree.texts_ >> count;
    tree.rows_.resize(count);
    stream.readRawData(reinterpret_cast<char*>(tree.rows_.data()), static_cast<int>(count * sizeof(Row)));
    YamlNode root;
    tree.takeNext(root);
    return root;
}

void PackedTree::add(const YamlNode& node)
{
    rows_.push_back({.kind = static_cast<qint32>(node.kind_),
                     .line = node.line_,
                     .key = placeOf(node.key_),
                     .text = placeOf(node.text_),
                     .children = static_cast<qint32>(node.children_.size())});
    for (const YamlNode& child : node.children_)
        add(child);
}

qint32 PackedTree::placeOf(const QString& text)
{
    if (!places_.contains(text)) {
        places_.insert(text, static_cast<qint32>(texts_.size()));
        texts_ << text;
    }
    return places_.value(text);
}

void PackedTree::takeNext(YamlNode& node)
{
    const Row& row = rows_.at(nextRow_++);
    node.kind_ = static_cast<YamlNode::Kind>(row.kind);
    node.line_ = row.line;
    node.key_ = texts_.at(row.key);
    node.text_ = texts_.at(row.text);
    node.children_.resize(row.children);
    for (YamlNode& child : node.children_)
        takeNext(child);
}

} // namespace etalon
