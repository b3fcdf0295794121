#include "gui/verification/standards_chooser.h"

#include "base/tr.h"
#include "gui/common/widgets.h"
#include "gui/metrology/standards_page.h"

#include <QComboBox>

#include <algorithm>

namespace etalon::gui {
namespace {

constexpr int roleColumn = 6;

QComboBox* makeRoleChoice(StandardRole chosen)
{
    auto* choice = new QComboBox;
    choice->setObjectName("role");
    choice->setAccessibleName(Tr::tr("Role"));
    choice->addItem(Tr::tr("automatic"));
    for (int role = 1; role < codesOf(StandardRole()).size(); ++role)
        choice->addItem(roleText(static_cast<StandardRole>(role)).shown());
    choice->setCurrentIndex(static_cast<int>(chosen));
    return choice;
}

} // namespace

StandardsChooser::StandardsChooser()
{
    setUpList(this, standardTitles() << Tr::tr("Role"), "standards");
    // Wide enough for all its columns. It takes the height that is left, so what is below it stays in sight.
    setMinimumSize(fontMetrics().horizontalAdvance('0') * 115, fontMetrics().height() * 7);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    fitColumns(this);
    connect(this, &QTreeWidget::itemChanged, this, &StandardsChooser::choiceChanged);
}

void StandardsChooser::offer(const std::vector<Standard>& registered,
                             const std::vector<NamedStandard>& ticked)
{
    const QSignalBlocker quiet(this);
    functions_.clear();
    entries_.clear();
    for (const std::vector<Standard>& device : byDevice(registered))
        functions_.insert(functions_.end(), device.begin(), device.end());
    showStandards(this, functions_);

    const std::vector<Standard> named = lookUpStandards(ticked, registered).value_or(std::vector<Standard>());
    for (int index = 0; index < std::ssize(functions_); ++index) {
        const Standard& function = functions_[index];
        if (!entries_.empty() && entries_.back().first.isSameDevice(function))
            continue;
        const auto found = std::ranges::find(named, function.id, &Standard::id);
        const bool hasOwnRole = found != named.end() && found->role != function.role;
        const Entry entry{function, topLevelItem(index),
                          makeRoleChoice(hasOwnRole ? found->role : StandardRole::Unassigned)};
        entry.row->setCheckState(0, found != named.end() ? Qt::Checked : Qt::Unchecked);
        setItemWidget(entry.row, roleColumn, entry.role);
        connect(entry.role, &QComboBox::currentIndexChanged, this, &StandardsChooser::choiceChanged);
        entries_.push_back(entry);
    }
    fitColumns(this);
}

std::vector<NamedStandard> StandardsChooser::chosen() const
{
    std::vector<NamedStandard> names;
    for (const Entry& entry : entries_) {
        if (entry.row->checkState(0) == Qt::Checked)
            names.push_back({entry.first.id, static_cast<StandardRole>(entry.role->currentIndex())});
    }
    return names;
}

void StandardsChooser::showRoles(const std::vector<Standard>& serving)
{
    const QSignalBlocker quiet(this);
    for (const Entry& entry : entries_) {
        QStringList roles;
        for (const Standard& function : serving) {
            if (function.isSameDevice(entry.first))
                roles << roleText(function.role).shown();
        }
        roles.removeDuplicates();
        entry.role->setEnabled(entry.row->checkState(0) == Qt::Checked);
        const bool automatic = entry.role->currentIndex() == 0 && !roles.isEmpty();
        entry.role->setItemText(0,
                                automatic ? Tr::tr("auto: %1").arg(roles.join(", ")) : Tr::tr("automatic"));
    }
    for (int index = 0; index < std::ssize(functions_); ++index) {
        const Standard& function = functions_[index];
        const bool idle =
            std::ranges::any_of(serving, [&](const Standard& each) { return each.isSameDevice(function); }) &&
            std::ranges::count(serving, function.id, &Standard::id) == 0;
        for (int column = 2; column < roleColumn; ++column)
            topLevelItem(index)->setForeground(column, idle ? palette().placeholderText() : QBrush());
    }
}

} // namespace etalon::gui
