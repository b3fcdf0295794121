#include "gui/common/theme.h"

#include "gui/common/widgets.h"

#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QSettings>
#include <QStyleOption>
#include <QToolTip>

namespace etalon::gui {
namespace {

constexpr int mutedOpacity = 170;

/// Mends two things in Qt's styles. Their pictures for dialogs are small bitmaps, which blur on a dense
/// screen. And they outline a check box in a darker shade of the window, which cannot be seen in a dark
/// theme.
class MendedStyle final : public QProxyStyle {
public:
    using QProxyStyle::QProxyStyle;

    [[nodiscard]] int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                                QStyleHintReturn* returned) const override
    {
        return hint == SH_DialogButtonBox_ButtonsHaveIcons
                   ? 0
                   : QProxyStyle::styleHint(hint, option, widget, returned);
    }

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override
    {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        const bool isChoice = element == PE_IndicatorCheckBox || element == PE_IndicatorRadioButton;
        if (!isChoice || option->palette.color(QPalette::Window).lightness() > 128)
            return;
        const double corner = element == PE_IndicatorRadioButton ? option->rect.height() / 2.0 : 1;
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(faded(option->palette.color(QPalette::Text), 130));
        painter->setBrush(Qt::NoBrush);
        painter->drawRoundedRect(QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5), corner, corner);
        painter->restore();
    }

    [[nodiscard]] QIcon standardIcon(StandardPixmap which, const QStyleOption* option,
                                     const QWidget* widget) const override
    {
        switch (which) {
        case SP_MessageBoxInformation:
            return icon("note");
        case SP_MessageBoxQuestion:
            return icon("question");
        case SP_MessageBoxWarning:
            return icon("warning");
        case SP_MessageBoxCritical:
            return icon("bad");
        default:
            return QProxyStyle::standardIcon(which, option, widget);
        }
    }
};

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
        return {0x25282d, 0x191b1f, 0x212429, 0x272a30, 0xe6e8eb, 0x8b919a, 0x555b64, 0x7db7f5};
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
    palette.setColor(QPalette::PlaceholderText, faded(colours.text, mutedOpacity));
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
    const QString wanted = theme == Theme::System ? systemStyle : "fusion";
    if (const auto* own = qobject_cast<const QProxyStyle*>(QApplication::style());
        own == nullptr || own->baseStyle()->name() != wanted)
        QApplication::setStyle(new MendedStyle(wanted));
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
    return faded(palette.color(QPalette::Text), mutedOpacity);
}

QFont scaledFont(QFont font, double scale)
{
    font.setPointSizeF(font.pointSizeF() * scale);
    return font;
}

} // namespace etalon::gui
