#pragma once

#include "base/tr.h"
#include "store/book_edit.h"

#include <algorithm>

/// The one way in which an edit is compared with the book, whatever is edited.
namespace etalon::book {

template <class Thing>
struct EditedField {
    QString title;
    std::function<QString(const Thing&)> text;
    std::function<bool(const Thing&, const Thing&)> isSame;
    std::function<void(Thing& into, const Thing& from)> take;
    /// It describes the edit and not the thing, as the reason for a correction does, so it never clashes.
    bool isRemark = false;
};

/// A field that is made of these members, or of the parts that these functions return a reference to.
template <class Thing>
EditedField<Thing> fieldOf(const QString& title, std::function<QString(const Thing&)> text, auto... parts)
{
    return {title, std::move(text),
            [parts...](const Thing& one, const Thing& other) {
                return ((std::invoke(parts, one) == std::invoke(parts, other)) && ...);
            },
            [parts...](Thing& into, const Thing& from) {
                ((std::invoke(parts, into) = std::invoke(parts, from)), ...);
            }};
}

template <class Thing>
EditedField<Thing> textFieldOf(const QString& title, auto part)
{
    return fieldOf<Thing>(title, [part](const Thing& thing) { return std::invoke(part, thing); }, part);
}

/// One thing in the book: what to call it, its fields, and how it is read and written.
template <class Thing>
struct EditedThing {
    using Version = std::optional<Thing>; ///< Nothing where the thing does not exist.

    QString title;
    std::vector<EditedField<Thing>> fields;
    std::function<Result<Version>(const Project&)> read;
    std::function<Result<>(Project&, const Thing& wanted, bool exists)> save;
    std::function<Result<>(Project&)> remove;

    [[nodiscard]] BookEdit edit(const Version& seen, const Version& wanted) const
    {
        return [thing = *this, seen, wanted](Project& project) -> Result<std::optional<EditConflict>> {
            std::optional<EditConflict> conflict;
            const auto done =
                project.bookTransaction([&] { return thing.carryOut(project, seen, wanted, conflict); });
            if (!done)
                return fail(done.error());
            return conflict;
        };
    }

private:
    [[nodiscard]] static bool isSameIn(const EditedField<Thing>& field, const Version& one,
                                       const Version& other)
    {
        return one && other ? field.isSame(*one, *other) : one.has_value() == other.has_value();
    }

    [[nodiscard]] bool areSame(const Version& one, const Version& other) const
    {
        return std::ranges::all_of(fields, [&](const auto& field) { return isSameIn(field, one, other); });
    }

    [[nodiscard]] Result<> carryOut(Project& project, const Version& seen, const Version& wanted,
                                    std::optional<EditConflict>& conflict) const
    {
        const auto stored = read(project);
        if (!stored)
            return fail(stored.error());
        if (areSame(seen, *stored))
            return wanted ? save(project, *wanted, stored->has_value()) : remove(project);
        // Nothing is lost if the book has what is wanted already, or if nothing was changed here.
        if (!areSame(wanted, *stored) && !areSame(wanted, seen))
            conflict = conflictOf(seen, wanted, *stored);
        return {};
    }

    [[nodiscard]] QString messageOf(const Version& seen, const Version& theirs) const
    {
        if (!seen)
            return Tr::tr("The book has \"%1\" already.").arg(title);
        return theirs ? Tr::tr("Somebody else has changed \"%1\" in the meantime.").arg(title)
                      : Tr::tr("Somebody else has removed \"%1\" in the meantime.").arg(title);
    }

    [[nodiscard]] EditConflict conflictOf(const Version& seen, const Version& mine,
                                          const Version& theirs) const
    {
        EditConflict conflict{messageOf(seen, theirs), {}, !mine, edit(theirs, mine), {}};
        Version both = seen && mine ? theirs : std::nullopt;
        for (const EditedField<Thing>& field : fields) {
            const bool byMe = mine && !isSameIn(field, seen, mine);
            const bool byThem = theirs && !isSameIn(field, seen, theirs);
            if (byMe && byThem && !field.isRemark && !isSameIn(field, mine, theirs))
                both.reset();
            if (both && mine && (byMe || field.isRemark))
                field.take(*both, *mine);
            if (byMe || byThem)
                conflict.fields.push_back({field.title, textIn(field, seen, {}),
                                           textIn(field, mine, Tr::tr("(removed)")),
                                           textIn(field, theirs, Tr::tr("(removed)")), byMe, byThem});
        }
        if (both)
            conflict.keepBoth = edit(theirs, both);
        return conflict;
    }

    [[nodiscard]] static QString textIn(const EditedField<Thing>& field, const Version& version,
                                        const QString& otherwise)
    {
        return version ? field.text(*version) : otherwise;
    }
};

} // namespace etalon::book
