#include "store/book_edit.h"
#include "support/both_books.h"

namespace etalon::test {
namespace {

/// Each has a connection of their own to one book.
class TwoEditors : public BookTest {
protected:
    /// Both start from `seen`. The first stores theirs, and the second is stopped.
    template <class Thing>
    EditConflict clash(const auto& makeEdit, const Thing& seen, const Thing& theirs, const Thing& mine)
    {
        EXPECT_FALSE(must(makeEdit(seen, theirs)(first)));
        return must(must(makeEdit(seen, mine)(second)));
    }

    Project first = equippedBook();
    Project second = openBook();
};

RUN_ON_BOTH_BOOKS(TwoEditors);

TEST_P(TwoEditors, TheSecondIsShownBothVersionsOfWhateverIsEdited)
{
    const auto edited = [](auto thing, auto member, const auto& value) {
        thing.*member = value;
        return thing;
    };
    const auto told = [&](const auto& makeEdit, const auto& seen, auto member) {
        return clash(makeEdit, seen, edited(seen, member, QString("First")),
                     edited(seen, member, QString("Second")))
            .error()
            .text();
    };
    const auto bothVersions = says("Somebody else has changed", R"(yours is "Second", the book has "First")");
    const InventoryEntry entry = must(Book(first).saveEntry({.type = "A", .serialNumber = "1"}));
    EXPECT_THAT(told(entryEdit, entry, &InventoryEntry::owner), bothVersions);
    EXPECT_EQ(must(Book(second).entry(entry.id)).owner, "First");
    EXPECT_THAT(told(standardEdit, must(first.standards()).at(0), &Standard::certificate), bothVersions);
    EXPECT_THAT(told(laboratoryEdit, first.laboratory(), &Laboratory::address), bothVersions);
    const StaffMember person{.name = "Second verifier"};
    must(Book(first).saveStaffMember(person));
    EXPECT_THAT(told(staffEdit, person, &StaffMember::post), bothVersions);

    Method method = edited(must(Book(first).methods()).at(0), &Method::id, QString("own"));
    must(Book(first).saveMethod(method));
    method = must(findMethod(must(Book(first).methods()), "own"));
    EXPECT_THAT(clash(methodEdit, method, edited(method, &Method::intervalMonths, 7),
                      edited(method, &Method::intervalMonths, 8))
                    .error()
                    .text(),
                says("yours is \"8\", the book has \"7\""));
}

TEST_P(TwoEditors, ChangesOfDifferentFieldsCanBothBeKept)
{
    const InventoryEntry seen = must(Book(first).saveEntry({.type = "A", .serialNumber = "1"}));
    InventoryEntry theirs = seen;
    theirs.owner = "Boilers";
    InventoryEntry mine = seen;
    mine.place = "Roof";
    EXPECT_FALSE(must(clash(entryEdit, seen, theirs, mine).keepBoth(second)));
    const InventoryEntry stored = must(Book(first).entry(seen.id));
    EXPECT_EQ(stored.owner + ' ' + stored.place, "Boilers Roof");
}

TEST_P(TwoEditors, ARemovalNeitherLosesAnEditNorIsUndoneUnawares)
{
    const Standard seen = must(first.standards()).at(0);
    Standard changed = seen;
    changed.certificate = "C-2";
    must(applyUnattended(first, standardEdit(seen, changed)));
    const EditConflict removal = must(must(standardEdit(seen, std::nullopt)(second)));
    EXPECT_EQ(must(first.standards()).size(), 5);
    EXPECT_FALSE(must(removal.keepMine(second)));
    EXPECT_THAT(errorOf(applyUnattended(first, standardEdit(changed, seen))).text(), says("has removed"));
    EXPECT_EQ(must(first.standards()).size(), 4);
}

} // namespace
} // namespace etalon::test
