#include "gui/common/theme.h"

#include <QApplication>
#include <QSettings>
#include <QStyle>
#include <QToolTip>

namespace etalon::gui {
namespace {

struct ThemeColours {
    QColor window;
    QColor base;
    QColor alternateBase;
    QColor button;
    QColor text;
    QColor greyText;
    QColor edge;
    QColor link;
};

ThemeColours coloursOfTheme(Theme theme)
{
    if (theme == Theme::Dark)
        return {0x2b2e33, 0x1e2024, 0x26292e, 0x3a3e45, 0xe6e8eb, 0x8b919a, 0x555b64, 0x7db7f5};
    return {0xf1f3f5, 0xffffff, 0xf6f8fa, 0xf4f5f7, 0x1c2026, 0x878d96, 0xb9bfc7, 0x1f66b3};
}

QPalette paletteOfTheme(Theme theme)
{
    const ThemeColours colours = coloursOfTheme(theme);
    QPalette palette(colours.button, colours.window);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, colours.text);
        palette.setColor(QPalette::Disabled, role, colours.greyText);
    }
    palette.setColor(QPalette::PlaceholderText, colours.greyText);
    palette.setColor(QPalette::Base, colours.base);
    palette.setColor(QPalette::Disabled, QPalette::Base, colours.window);
    palette.setColor(QPalette::AlternateBase, colours.alternateBase);
    palette.setColor(QPalette::ToolTipBase, colours.base);
    palette.setColor(QPalette::Mid, colours.edge);
    palette.setColor(QPalette::Highlight, QColor(0x2a72bf));
    palette.setColor(QPalette::Disabled, QPalette::Highlight, colours.edge);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, colours.link);
    palette.setColor(QPalette::LinkVisited, colours.link);
    return palette;
}

/// As the settings name them, in the order of `Theme`.
QStringList themeCodes()
{
    return {"system", "light", "dark"};
}

} // namespace

Theme chosenTheme()
{
    const qsizetype known = themeCodes().indexOf(QSettings().value("theme").toString());
    return known < 0 ? Theme::System : static_cast<Theme>(known);
}

void chooseTheme(Theme theme)
{
    QSettings().setValue("theme", themeCodes().at(static_cast<int>(theme)));
    applyChosenTheme();
}

void applyChosenTheme()
{
    static const QString systemStyle = QApplication::style()->name();
    static const QPalette systemTips = QToolTip::palette();
    const Theme theme = chosenTheme();
    // A native style may paint with its own colours whatever the palette says. Fusion never does.
    if (const QString style = theme == Theme::System ? systemStyle : "fusion";
        style != QApplication::style()->name())
        QApplication::setStyle(style);
    // A palette in which nothing is set takes every colour from the system.
    QApplication::setPalette(theme == Theme::System ? QPalette() : paletteOfTheme(theme));
    QToolTip::setPalette(theme == Theme::System ? systemTips : QApplication::palette());
}

QColor faded(QColor colour, int opacity)
{
    colour.setAlpha(opacity);
    return colour;
}

QColor mutedText(const QPalette& palette)
{
    return faded(palette.color(QPalette::Text), 170);
}

QFont scaledFont(QFont font, double scale)
{
    font.setPointSizeF(font.pointSizeF() * scale);
    return font;
}

} // namespace etalon::gui
