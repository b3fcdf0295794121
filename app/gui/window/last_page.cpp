#include "gui/window/last_page.h"

#include "workspace/workspace.h"

#include <QCryptographicHash>
#include <QSettings>

namespace etalon::gui {
namespace {

/// A path cannot be the key itself, because QSettings takes its slashes for groups.
QString lastPageSetting(const Workspace& workspace)
{
    return "lastPage/" +
           QCryptographicHash::hash(workspace.path().toUtf8(), QCryptographicHash::Sha1).toHex();
}

/// All that the tree lists, by names that are the same in every run and language.
QHash<QString, const QObject*> subjectsByName(Workspace& workspace)
{
    QHash<QString, const QObject*> subjects{{"laboratory", &workspace}};
    if (!workspace.instruments().isEmpty() || workspace.setup().hasArchive)
        subjects.insert("monitoring", &workspace.monitor());
    for (const LiveLine* line : workspace.lines())
        subjects.insert("line " + line->name(), line);
    for (const LiveInstrument* instrument : workspace.instruments())
        subjects.insert("instrument " + instrument->entry().id, instrument);
    return subjects;
}

} // namespace

LastPage LastPage::of(Workspace& workspace)
{
    const QStringList stored = QSettings().value(lastPageSetting(workspace)).toStringList();
    return {subjectsByName(workspace).value(stored.value(0)), stored.value(1)};
}

void LastPage::remember(Workspace& workspace) const
{
    QSettings().setValue(lastPageSetting(workspace), QStringList{subjectsByName(workspace).key(subject), id});
}

} // namespace etalon::gui
