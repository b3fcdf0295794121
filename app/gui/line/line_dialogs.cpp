#include "gui/line/line_dialogs.h"

#include "base/tr.h"
#include "gui/common/banner.h"
#include "gui/common/forms.h"
#include "gui/common/widgets.h"
#include "gui/instrument/endpoint_editor.h"
#include "gui/instrument/instrument_lists.h"
#include "gui/line/line_test_page.h"
#include "workspace/line_changes.h"
#include "workspace/workspace.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

namespace etalon::gui {
namespace {

constexpr int longestLineName = 60;

/// The other line of the window that is on the typed port, or null.
const LiveLine* lineInTheWay(const Workspace& workspace, const LiveLine& own, const Result<Endpoint>& typed)
{
    for (const LiveLine* other : workspace.lines()) {
        const bool stored = !other->givenName().isEmpty() || !workspace.instrumentsOn(*other).isEmpty();
        if (other != &own && stored && typed && isSamePort(other->entry().endpoint, *typed))
            return other;
    }
    return nullptr;
}

/// Instruments that move or go are stopped, and their pages close.
QString editsLostWith(const QWidget& window, const QList<const LiveLine*>& lines)
{
    QList<LiveInstrument*> edited = instrumentsWithEdits(window);
    edited.removeIf([&](const LiveInstrument* each) { return !lines.contains(&each->line()); });
    return edited.isEmpty() ? QString()
                            : Tr::tr("The unwritten edits of these will be lost: %1.").arg(titlesOf(edited));
}

class MoveLineDialog final : public FormDialog {
public:
    MoveLineDialog(Workspace& workspace, const LiveLine& line, QWidget* parent, LineHandler moved)
        : FormDialog(Tr::tr("Move the line %1").arg(line.title()), parent), workspace_(&workspace),
          line_(&line), moved_(std::move(moved)),
          editor_(new EndpointEditor(form(), EndpointEditor::Bench::NotOffered)),
          clash_(makeChoice("clash", {Tr::tr("Choose…"), Tr::tr("Swap the ports of the two lines"),
                                      Tr::tr("Join the two lines into one")})),
          note_(new Banner("moveNote"))
    {
        form()->addRow(note_);
        addField(form(), Tr::tr("What to do"), clash_);
        editor_->setEndpoint(line.entry().endpoint);
        connect(editor_, &EndpointEditor::changed, this, &MoveLineDialog::review);
        onAcceptStart([this] { return editor_->endpoint().map([this](const Endpoint& to) { moveTo(to); }); });
        review();
    }

private:
    void review()
    {
        const LiveLine* other = lineInTheWay(*workspace_, *line_, editor_->endpoint());
        const QString lost = editsLostWith(*parentWidget(), {line_, other});
        const QString note =
            other != nullptr
                ? Tr::tr("The project already has the line %1 on this port.").arg(other->title())
                : Tr::tr(
                      "The line takes its instruments along, with their archive, snapshots and protocols.");
        note_->say(other != nullptr || !lost.isEmpty() ? Tone::Warning : Tone::Note,
                   (note + ' ' + lost).trimmed());
        clash_->setCurrentIndex(0);
        form()->setRowVisible(clash_, other != nullptr);
    }

    void moveTo(const Endpoint& to)
    {
        const auto job = [from = line_->entry().endpoint, to,
                          clash = static_cast<PortClash>(clash_->currentIndex())](Project& project) {
            return moveLine(project, from, to, clash);
        };
        workspace_->changeSetup(job, this, [this](const Result<Endpoint>& place) {
            finish(place.map([this](const Endpoint& now) {
                if (now == line_->entry().endpoint)
                    return;
                if (workspace_->instrumentsOn(*line_).isEmpty())
                    workspace_->closeLine(*line_);
                EndpointEditor::remember(now);
                moved_(workspace_->openLine(now));
            }));
        });
    }

    Workspace* workspace_;
    const LiveLine* line_;
    LineHandler moved_;
    EndpointEditor* editor_;
    QComboBox* clash_; ///< Its items are in the order of `PortClash`.
    Banner* note_;
};

} // namespace

void askForLine(Workspace& workspace, const LiveLine* offered, QWidget* parent, const LineHandler& chosen)
{
    auto* dialog = new FormDialog(Tr::tr("Which line?"), parent);
    auto* editor = new EndpointEditor(dialog->form());
    editor->offer(offered != nullptr ? std::optional(offered->entry().endpoint) : std::nullopt);
    dialog->onAcceptStart([=, &workspace] {
        return editor->endpoint().map([&](const Endpoint& endpoint) {
            EndpointEditor::remember(endpoint);
            dialog->finish({});
            chosen(workspace.openLine(endpoint));
        });
    });
    present(dialog);
}

void askToRenameLine(Workspace& workspace, const LiveLine& line, QWidget* parent)
{
    auto* dialog = new FormDialog(Tr::tr("Rename the line %1").arg(line.title()), parent);
    QLineEdit* name = makeField("lineName", line.givenName(), line.portTitle());
    name->setMaxLength(longestLineName);
    name->selectAll();
    addField(dialog->form(), Tr::tr("Line name"), name);
    dialog->form()->addRow(makeLabel(Tr::tr("A line without a name is called by its port.")));
    dialog->onAcceptStart([=, &workspace, endpoint = line.entry().endpoint] {
        workspace.changeSetup([endpoint, typed = name->text()](
                                  Project& project) { return setLineName(project, endpoint, typed); },
                              dialog, [dialog](const Result<>& stored) { dialog->finish(stored); });
        return Result<>();
    });
    present(dialog);
}

void askToMoveLine(Workspace& workspace, const LiveLine& line, QWidget* parent, const LineHandler& moved)
{
    present(new MoveLineDialog(workspace, line, parent, moved));
}

void showLineTest(Workspace& workspace, LiveLine& line, QWidget* parent)
{
    presentPage(new LineTestPage(workspace, line), Tr::tr("Test of the line %1").arg(line.title()), parent);
}

void askToRemoveLine(Workspace& workspace, const LiveLine& line, QWidget* parent)
{
    const QList<LiveInstrument*> instruments = workspace.instrumentsOn(line);
    const auto remove = [&workspace, &line, parent] {
        workspace.changeSetup(
            [endpoint = line.entry().endpoint](Project& project) { return removeLine(project, endpoint); },
            parent,
            [&workspace, &line, parent](const Result<>& removed) {
                showIfFailed(parent, removed.map([&] { workspace.closeLine(line); }));
            });
    };
    if (instruments.isEmpty() && line.givenName().isEmpty()) {
        workspace.closeLine(line);
        return;
    }
    QStringList question{Tr::tr("Remove the line %1 from the project?").arg(line.title())};
    if (!instruments.isEmpty())
        question << Tr::tr("Its instruments go with it: %1. Their protocols and their archive stay.")
                        .arg(titlesOf(instruments));
    question << editsLostWith(*parent, {&line});
    confirm(parent, question.join("\n\n").trimmed(), Tr::tr("Remove"), remove);
}

} // namespace etalon::gui
