#pragma once

#include "gui/common/pages.h"
#include "plugin/plugin.h"
#include "workspace/forward.h"

#include <QPointer>

#include <map>

class QMenuBar;

namespace etalon::gui {

struct SearchHit {
    enum class Kind { Subject, Page, Command, Parameter };
    /// From the best match to the worst.
    enum class Rank { Exact, Beginning, Within, Unavailable };

    Kind kind = Kind::Subject;
    Rank rank = Rank::Within;
    QPointer<QObject> target; ///< The instrument, the line or the command's action.
    QString id;               ///< Of the page or the parameter.
    QString title;
    QString place;  ///< Where it is: its line, its instrument or its menu.
    QString detail; ///< Its present value or its shortcut.
};

/// What the user is looking at. Its pages are searched too, and its parameters come before those of others.
struct SearchContext {
    LiveInstrument* instrument = nullptr;
    QList<Pages::Name> pages;
};

/// Finds the instruments, lines, pages, commands and parameters that have every word of a query. The words
/// for a parameter may be shared between it and its instrument, as in "tt-101 sensor".
class SearchIndex {
public:
    /// So that hundreds of instruments do not crowd out the rest.
    static constexpr int mostOfAKind = 30;

    struct Found {
        std::vector<SearchHit> hits; ///< The best first.
        bool isCutShort = false;
    };

    SearchIndex(const Workspace& workspace, const QMenuBar& menus) : workspace_(&workspace), menus_(&menus) {}

    [[nodiscard]] Found find(const QString& text, const SearchContext& context);

private:
    class Query;

    /// Its id and its names in both languages, ready for comparing.
    struct ParameterWords {
        QString id;
        QStringList names;
        QString all;
    };

    [[nodiscard]] std::vector<SearchHit> findSubjects(const Query& query) const;
    [[nodiscard]] std::vector<SearchHit> findCommands(const Query& query) const;
    [[nodiscard]] std::vector<SearchHit> findParameters(const Query& query, LiveInstrument* preferred);
    /// In the order of the plugin's parameters.
    [[nodiscard]] const std::vector<ParameterWords>& wordsOf(const PluginPtr& plugin);

    const Workspace* workspace_;
    const QMenuBar* menus_;
    std::map<PluginPtr, std::vector<ParameterWords>> words_;
};

} // namespace etalon::gui
