#include "gui/window/theme_menu.h"

#include "base/tr.h"
#include "gui/common/theme.h"

#include <QActionGroup>
#include <QMenu>
#include <QMenuBar>

namespace etalon::gui {

void addThemeMenu(QMenuBar& bar)
{
    QMenu* menu = bar.addMenu(Tr::tr("&View"));
    auto* group = new QActionGroup(menu);
    const auto add = [&](Theme theme, const QString& text, const char* name) {
        QAction* action = menu->addAction(text, menu, [theme] { chooseTheme(theme); });
        action->setObjectName(name);
        action->setCheckable(true);
        action->setChecked(theme == chosenTheme());
        group->addAction(action);
    };
    add(Theme::System, Tr::tr("The &system's theme"), "systemTheme");
    add(Theme::Light, Tr::tr("&Light theme"), "lightTheme");
    add(Theme::Dark, Tr::tr("&Dark theme"), "darkTheme");
}

} // namespace etalon::gui
