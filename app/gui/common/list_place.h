#pragma once

#include <QScrollBar>
#include <QTreeWidget>

#include <algorithm>
#include <functional>
#include <vector>

namespace etalon::gui {

/// Fills a list anew, with a row for each of `fresh`, and leaves the user where they were in it. `shown` is
/// what its rows stand for, `key` tells one thing from another, and `fill` adds the rows of `shown`.
template <class Thing>
void refillList(QTreeWidget* list, std::vector<Thing>& shown, const std::vector<Thing>& fresh,
                const auto& key, const auto& fill)
{
    const int row = list->indexOfTopLevelItem(list->currentItem());
    const auto chosen = row >= 0 && row < std::ssize(shown)
                            ? std::ranges::find(fresh, std::invoke(key, shown[row]), key)
                            : fresh.end();
    const int scrolled = list->verticalScrollBar()->value();
    list->clear();
    shown = fresh;
    fill();
    list->setCurrentItem(
        list->topLevelItem(chosen == fresh.end() ? 0 : static_cast<int>(chosen - fresh.begin())));
    if (chosen != fresh.end())
        list->verticalScrollBar()->setValue(scrolled);
}

} // namespace etalon::gui
