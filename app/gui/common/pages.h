#pragma once

#include <QTabWidget>

#include <functional>

namespace etalon::gui {

/// The tabs of what is chosen in the tree. A tab holds one page, or a group of pages that serve one job.
/// Each page has an id, which is the same in every language and may therefore be stored.
class Pages final : public QTabWidget {
    Q_OBJECT
public:
    struct Name {
        QString id;
        QString title;
    };

    Pages();

    /// Those of a view; null if it has none, as the start page has not.
    [[nodiscard]] static Pages* of(const QWidget* view);

    void add(const QString& id, const QString& title, QWidget* page);
    /// The page is made when it is first needed.
    void add(const QString& id, const QString& title, const std::function<QWidget*()>& make);
    /// A tab with a row of its own pages, which are added to the result.
    [[nodiscard]] Pages* addGroup(const QString& title);

    /// Every page, those in groups too, in the order of the tabs.
    [[nodiscard]] QList<Name> names() const;
    [[nodiscard]] QString currentId() const;
    /// Brings the page to the front and returns it. With no such page, returns null and changes nothing.
    QWidget* open(const QString& id);

signals:
    /// Another page has come to the front.
    void turned();

private:
    explicit Pages(QTabBar* bar);
};

} // namespace etalon::gui
