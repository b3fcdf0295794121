#include "gui/configuration/clone.h"

#include "base/tr.h"
#include "configuration/backup.h"
#include "gui/common/widgets.h"
#include "gui/configuration/restore_dialog.h"
#include "workspace/workspace.h"

#include <QProgressDialog>

namespace etalon::gui {
namespace {

void offerToClone(Workspace& workspace, const Backup& backup, const QString& title,
                  const LiveInstrument* target, QWidget* parent)
{
    const auto offer = [&workspace, configuration = backup.configuration, title, ticked = QPointer(target),
                        parent] {
        present(new RestoreDialog(workspace, configuration, ticked, parent, title));
    };
    if (backup.doubts().isEmpty())
        offer();
    else
        confirm(parent, backup.doubts().join('\n'), Tr::tr("Clone what was read"), offer);
}

} // namespace

void cloneInstrument(Workspace& workspace, LiveInstrument& source, QWidget* parent)
{
    QList<LiveInstrument*> others = workspace.instruments();
    others.removeIf([&](const LiveInstrument* each) {
        return each == &source || each->plugin().id != source.plugin().id;
    });
    if (others.isEmpty()) {
        inform(parent,
               Tr::tr("The project has no other %1. Add the instrument that is to get these settings, "
                      "then clone again.")
                   .arg(source.plugin().name.shown()));
        return;
    }
    auto* waiting =
        new QProgressDialog(Tr::tr("Reading the instrument's settings…"), Tr::tr("Cancel"), 0, 0, parent);
    const auto read = [entry = source.entry()](Instrument& instrument) {
        return backUp(instrument, entry.serialNumber).map([&](Backup backup) {
            backup.configuration.tag = entry.tag;
            return backup;
        });
    };
    const QPointer<LiveInstrument> only = others.size() == 1 ? others.front() : nullptr;
    source.run(read, waiting,
               [&workspace, waiting, title = source.title(), only, parent](const Result<Backup>& backup) {
                   if (!waiting->isVisible())
                       return;
                   waiting->accept();
                   showIfFailed(parent, backup.map([&](const Backup& own) {
                       offerToClone(workspace, own, title, only, parent);
                   }));
               });
    present(waiting);
}

} // namespace etalon::gui
