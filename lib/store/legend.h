#pragma once

#include "plugin/yaml/catalog.h"
#include "store/archive_rows.h"

namespace etalon {

class Project;
struct AuditEntry;
struct Event;

/// Puts what a project has stored into the reader's words. The project keeps ids, request bytes, and remarks
/// in the language of whoever wrote them; none of that is ever rewritten. Ids give way to names only while
/// `NamesInMessages` are on, so the command line keeps them.
///
/// Make it in the job that reads the data. It remembers its answers, so each thread needs its own copy.
class Legend {
public:
    /// It knows no plugins, so it leaves ids as they are.
    Legend() = default;
    Legend(const Project& project, const Catalog& catalog, Language language = currentLanguage());

    /// Keeps the model of an instrument that is about to be removed, for the sake of its archive.
    [[nodiscard]] static Result<> remember(Project& project, const QString& instrumentId);

    /// A stored title: the tag as it is, or the model and address of an instrument that had none.
    [[nodiscard]] QString title(const QString& stored) const;

    /// Of a parameter of this instrument.
    [[nodiscard]] QString name(const QString& subject, const QString& id) const;

    /// A message of Etalon's about this instrument, such as `Row::state`.
    [[nodiscard]] QString remark(const QString& subject, const QString& stored) const;

    /// These give the same thing with its title, names and remarks in the reader's words.
    [[nodiscard]] Trace worded(Trace trace) const;
    [[nodiscard]] Source worded(Source source) const;
    /// The text of a note is the user's own, and stays as it is.
    [[nodiscard]] Event worded(Event event) const;

    template <class Item>
    [[nodiscard]] std::vector<Item> worded(std::vector<Item> items) const
    {
        for (Item& item : items)
            item = worded(std::move(item));
        return items;
    }

    /// What was changed: a parameter, a command, a switch of the project or an unfinished job.
    [[nodiscard]] QString what(const AuditEntry& entry) const;
    [[nodiscard]] QString newValue(const AuditEntry& entry) const;

private:
    [[nodiscard]] PluginPtr pluginNamed(const QString& device) const;
    [[nodiscard]] PluginPtr pluginOf(const QString& subject) const;

    std::optional<Catalog> catalog_;
    Language language_ = currentLanguage();
    QHash<QString, QString> devices_; ///< The plugin's id, by subject.
    mutable QHash<QString, PluginPtr> plugins_;
    mutable QHash<std::pair<QString, QString>, QString> remarks_;
};

/// Every value that the archive has, in the reader's words.
[[nodiscard]] Result<std::vector<Trace>> namedTraces(const Project& project, const Catalog& catalog);

/// "NPT-CM, address 5", for an instrument that has no tag.
[[nodiscard]] QString untaggedTitle(const QString& model, const QString& address);

} // namespace etalon
