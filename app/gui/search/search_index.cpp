#include "gui/search/search_index.h"

#include "base/tr.h"
#include "plugin/naming.h"
#include "workspace/demo_bench.h"
#include "workspace/workspace.h"

#include <QMenu>
#include <QMenuBar>
#include <QRegularExpression>

namespace etalon::gui {
namespace {

/// Without letter case, and with the Cyrillic letters that look like Latin ones made Latin: a tag such as
/// TT-101 is typed in either alphabet.
QString foldedForSearch(const QString& text)
{
    static const QString cyrillic = "авеёкмнорстх";
    static const QString latin = "abeekmhopctx";
    QString folded = text.toLower();
    for (QChar& letter : folded) {
        if (const qsizetype twin = cyrillic.indexOf(letter); twin >= 0)
            letter = latin[twin];
    }
    return folded;
}

QString searchTextOf(const LiveInstrument& instrument)
{
    const InstrumentEntry& entry = instrument.entry();
    const LocalText& model = instrument.plugin().name;
    return foldedForSearch(
        QStringList{instrument.title(), model.en, model.ru, shownLocationOf(instrument), entry.serialNumber}
            .join(' '));
}

QString withoutMnemonic(QString text)
{
    static const QRegularExpression mnemonic("&(.)");
    return text.replace(mnemonic, "\\1");
}

/// Each with the title of its menu.
QList<std::pair<QAction*, QString>> commandsAmong(const QList<QAction*>& actions, const QString& menuTitle)
{
    QList<std::pair<QAction*, QString>> commands;
    for (QAction* action : actions) {
        if (action->menu() != nullptr)
            commands << commandsAmong(action->menu()->actions(), withoutMnemonic(action->text()));
        else if (action->isVisible() && !action->isSeparator())
            commands.append({action, menuTitle});
    }
    return commands;
}

} // namespace

class SearchIndex::Query {
public:
    /// A bit for each word.
    using Words = unsigned;

    explicit Query(const QString& text)
        : whole_(foldedForSearch(text).simplified()),
          words_(whole_.split(' ', Qt::SkipEmptyParts).mid(0, mostWords))
    {
    }

    [[nodiscard]] bool isEmpty() const { return words_.isEmpty(); }
    [[nodiscard]] bool areAll(Words words) const { return words == (1U << words_.size()) - 1; }
    [[nodiscard]] bool matches(const QString& text) const { return areAll(wordsIn(foldedForSearch(text))); }

    [[nodiscard]] Words wordsIn(const QString& folded) const
    {
        Words found = 0;
        for (int index = 0; index < words_.size(); ++index)
            found |= folded.contains(words_[index]) ? 1U << index : 0U;
        return found;
    }

    [[nodiscard]] SearchHit::Rank rankOf(const QString& folded) const
    {
        if (folded == whole_)
            return SearchHit::Rank::Exact;
        return folded.startsWith(whole_) ? SearchHit::Rank::Beginning : SearchHit::Rank::Within;
    }

    [[nodiscard]] SearchHit::Rank rankOf(const ParameterWords& parameter) const
    {
        SearchHit::Rank best =
            words_.contains(parameter.id) ? SearchHit::Rank::Exact : SearchHit::Rank::Within;
        for (const QString& name : parameter.names)
            best = std::min(best, rankOf(name));
        return best;
    }

    [[nodiscard]] SearchHit hit(SearchHit::Kind kind, QObject* target, const QString& title,
                                const QString& place) const
    {
        return {kind, rankOf(foldedForSearch(title)), target, QString(), title, place, QString()};
    }

private:
    static constexpr int mostWords = 16;

    QString whole_;
    QStringList words_;
};

SearchIndex::Found SearchIndex::find(const QString& text, const SearchContext& context)
{
    const Query query(text);
    Found found;
    if (query.isEmpty())
        return found;
    std::vector<SearchHit> pages;
    for (const Pages::Name& page : context.pages) {
        if (query.matches(page.title)) {
            pages.push_back(query.hit(SearchHit::Kind::Page, nullptr, page.title, Tr::tr("Tab")));
            pages.back().id = page.id;
        }
    }
    for (std::vector<SearchHit> ofAKind :
         {findSubjects(query), pages, findCommands(query), findParameters(query, context.instrument)}) {
        std::ranges::stable_sort(ofAKind, {}, &SearchHit::rank);
        if (ofAKind.size() > mostOfAKind) {
            ofAKind.resize(mostOfAKind);
            found.isCutShort = true;
        }
        found.hits.insert(found.hits.end(), ofAKind.begin(), ofAKind.end());
    }
    std::ranges::stable_sort(found.hits, {}, &SearchHit::rank);
    return found;
}

std::vector<SearchHit> SearchIndex::findSubjects(const Query& query) const
{
    std::vector<SearchHit> hits;
    for (LiveInstrument* instrument : workspace_->instruments()) {
        if (!query.areAll(query.wordsIn(searchTextOf(*instrument))))
            continue;
        QStringList place{instrument->plugin().name.shown(), shownLocationOf(*instrument),
                          instrument->line().title()};
        place.removeAll({});
        hits.push_back(
            query.hit(SearchHit::Kind::Subject, instrument, instrument->title(), place.join("  ·  ")));
        hits.back().detail = instrument->state() == LiveInstrument::State::Online
                                 ? instrument->text(instrument->plugin().mainValue)
                                 : instrument->stateText();
    }
    for (LiveLine* line : workspace_->lines()) {
        if (query.matches(line->fullTitle()))
            hits.push_back(query.hit(SearchHit::Kind::Subject, line, line->fullTitle(), Tr::tr("Line")));
    }
    return hits;
}

std::vector<SearchHit> SearchIndex::findCommands(const Query& query) const
{
    std::vector<SearchHit> hits;
    for (const auto& [action, menu] : commandsAmong(menus_->actions(), {})) {
        const QString title = withoutMnemonic(action->text());
        if (!query.matches(title + ' ' + menu))
            continue;
        hits.push_back(query.hit(SearchHit::Kind::Command, action, title, Tr::tr("Menu: %1").arg(menu)));
        hits.back().detail = action->shortcut().toString(QKeySequence::NativeText);
        if (!action->isEnabled())
            hits.back().rank = SearchHit::Rank::Unavailable;
    }
    return hits;
}

std::vector<SearchHit> SearchIndex::findParameters(const Query& query, LiveInstrument* preferred)
{
    struct Match {
        const Parameter* parameter;
        Query::Words words;
        SearchHit::Rank rank;
    };
    // The parameters are compared once for a model, however many instruments there are of it.
    std::map<PluginPtr, std::vector<Match>> matches;
    QList<LiveInstrument*> instruments = workspace_->instruments();
    std::ranges::stable_partition(instruments,
                                  [preferred](const LiveInstrument* each) { return each == preferred; });
    for (const LiveInstrument* instrument : std::as_const(instruments))
        matches.try_emplace(instrument->sharedPlugin());
    for (auto& [plugin, ofModel] : matches) {
        const std::vector<ParameterWords>& texts = wordsOf(plugin);
        for (std::size_t index = 0; index < texts.size(); ++index) {
            if (const Query::Words words = query.wordsIn(texts[index].all); words != 0)
                ofModel.push_back({&plugin->parameters[index], words, query.rankOf(texts[index])});
        }
    }

    std::vector<SearchHit> hits;
    std::map<SearchHit::Rank, int> countByRank;
    for (LiveInstrument* instrument : std::as_const(instruments)) {
        const Query::Words own = query.wordsIn(searchTextOf(*instrument));
        for (const auto& [parameter, words, rank] : matches[instrument->sharedPlugin()]) {
            // Words that name an instrument in full ask for it, and not for each parameter that has one of
            // them.
            const bool isAskedFor = query.areAll(words) || (query.areAll(words | own) && !query.areAll(own));
            if (!isAskedFor || countByRank[rank]++ > mostOfAKind)
                continue;
            hits.push_back({SearchHit::Kind::Parameter, rank, instrument, parameter->id,
                            nameOf(instrument->plugin(), parameter->id), instrument->title(),
                            instrument->answers() && parameter->isVisible(instrument->values())
                                ? instrument->text(parameter->id)
                                : QString()});
        }
    }
    return hits;
}

const std::vector<SearchIndex::ParameterWords>& SearchIndex::wordsOf(const PluginPtr& plugin)
{
    const auto [known, isNew] = words_.try_emplace(plugin);
    if (!isNew)
        return known->second;
    for (const Parameter& parameter : plugin->parameters) {
        const QString id = foldedForSearch(parameter.id);
        const QStringList names{foldedForSearch(nameOf(*plugin, parameter.id, Language::English)),
                                foldedForSearch(nameOf(*plugin, parameter.id, Language::Russian))};
        known->second.push_back({id, names, id + ' ' + names.join(' ')});
    }
    return known->second;
}

} // namespace etalon::gui
