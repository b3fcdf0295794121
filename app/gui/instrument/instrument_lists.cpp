#include "gui/instrument/instrument_lists.h"

#include "base/tr.h"
#include "gui/parameters/edit_buffer.h"

#include <QWidget>

namespace etalon::gui {

QList<LiveInstrument*> instrumentsWithEdits(const QWidget& window)
{
    QList<LiveInstrument*> edited;
    for (const EditBuffer* edits : window.findChildren<EditBuffer*>()) {
        if (!edits->changes().empty())
            edited << &edits->instrument();
    }
    std::ranges::sort(edited, {}, &LiveInstrument::title);
    return edited;
}

QString titlesOf(const QList<LiveInstrument*>& instruments)
{
    constexpr qsizetype mostNamed = 20;
    QStringList titles;
    for (const LiveInstrument* instrument : instruments.mid(0, mostNamed))
        titles << instrument->title();
    const QString named = titles.join(", ");
    return instruments.size() <= mostNamed
               ? named
               : Tr::tr("%1 and %2 more").arg(named, QString::number(instruments.size() - mostNamed));
}

} // namespace etalon::gui
