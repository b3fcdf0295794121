// Makes a record of readings that are in a file or on the clipboard.

#include "base/tr.h"
#include "base/workbook.h"
#include "gui/common/forms.h"
#include "gui/common/widgets.h"
#include "gui/metrology/metrology_dialogs.h"
#include "gui/server/signer.h"
#include "gui/verification/protocol_dialog.h"
#include "gui/verification/record_fields.h"
#include "gui/verification/standards_chooser.h"
#include "laboratory/run_plan.h"
#include "procedure/evaluation.h"
#include "workspace/workspace.h"

#include <QClipboard>
#include <QComboBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QGuiApplication>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTabWidget>

namespace etalon::gui {
namespace {

class EvaluationDialog final : public FormDialog {
public:
    EvaluationDialog(Workspace& workspace, const Laboratory& laboratory, std::vector<Standard> registered,
                     QWidget* parent)
        : FormDialog(Tr::tr("Evaluate a table"), parent), workspace_(&workspace),
          registered_(std::move(registered)), known_(blankEvaluation()),
          source_(makeLabel({}, "tableSource")),
          numbers_{makeNumberField("low"), makeNumberField("high"), makeNumberField("limit")},
          unit_(makeUnitChoice("unit")), limitKind_(makeErrorKindChoice("limitKind")),
          inspection_(
              makeChoice("inspection", {Tr::tr("not done"), Tr::tr("conforms"), Tr::tr("does not conform")})),
          standards_(new StandardsChooser)
    {
        known_.laboratory = laboratory;
        auto* tabs = new QTabWidget;
        tabs->setObjectName("pages");
        const auto addPage = [tabs](const QString& title) {
            auto* page = new QWidget;
            tabs->addTab(page, title);
            return new QFormLayout(page);
        };
        addTableFields(addPage(Tr::tr("Table")));
        signWithAccount(workspace, addParties(addPage(Tr::tr("Who and what")), known_));
        addBenchFields(addPage(Tr::tr("Standards and conditions")));
        form()->addRow(tabs);
        setMinimumWidth(fontMetrics().averageCharWidth() * 125);
        onAcceptStart([this] { return store(); });
    }

private:
    void addTableFields(QFormLayout* page)
    {
        QPushButton* choose = makeButton(Tr::tr("Choose…"), "chooseTable");
        QPushButton* paste = makeButton(Tr::tr("Paste"), "pasteTable");
        source_->setWordWrap(false);
        page->addRow(makeLabel(Tr::tr(
            "The table needs the columns reference and reading, and may have channel and direction.")));
        addField(page, Tr::tr("Table"), inRow({choose, paste, source_}));
        addField(page, Tr::tr("Range"), inRange(numbers_[0], numbers_[1], unit_));
        addField(page, Tr::tr("Limit of error"), inRow({numbers_[2], limitKind_}));
        connect(choose, &QPushButton::clicked, this, [this] {
            askOpenPath(this, Tr::tr("Evaluate a table"), tableFilter(), [this](const QString& path) {
                table_ = Workbook::read(path, maxTableBytes);
                source_->setText(QFileInfo(path).fileName());
            });
        });
        connect(paste, &QPushButton::clicked, this, [this] {
            const QString text = QGuiApplication::clipboard()->text();
            table_ = Workbook(text);
            source_->setText(Tr::tr("Rows pasted: %1").arg(text.split('\n', Qt::SkipEmptyParts).size()));
        });
    }

    void addBenchFields(QFormLayout* page)
    {
        standards_->offer(registered_, {});
        connect(standards_, &StandardsChooser::choiceChanged, this, [this] { standards_->showRoles({}); });
        standards_->showRoles({});
        page->addRow(standards_);
        for (const auto& [condition, value] : known_.conditions) {
            conditions_ << makeNumberField(condition.id);
            addField(page, titled(condition.label.shown(), condition.unit.shown()),
                     inRow({conditions_.last()}));
        }
        addField(page, Tr::tr("Inspection"), inRow({inspection_}));
    }

    Result<Evaluation> evaluated()
    {
        if (!table_)
            return fail(table_.error());
        const auto given = typedNumbers(numbers_, Tr::tr("Give the range and the limit of error."));
        if (!given)
            return fail(given.error());
        for (qsizetype index = 0; index < conditions_.size(); ++index) {
            const auto value = typedNumber(conditions_[index]);
            if (!value)
                return fail(value.error());
            known_.conditions[index].value = *value;
        }
        const int inspected = inspection_->currentIndex();
        for (InspectionItem& item : known_.inspection)
            item.passed = inspected == 0 ? std::nullopt : std::optional(inspected == 1);
        const OwnMethod method{.unit = unit_->currentText(),
                               .range = {given->at(0), given->at(1)},
                               .limit = {static_cast<ErrorKind>(limitKind_->currentIndex()), given->at(2)}};
        return evaluateTable(*table_, method, known_);
    }

    Result<> store()
    {
        const auto made = evaluated();
        if (!made)
            return fail(made.error());
        RunPlan plan{.draft = {made->record}, .choices = {.standards = standards_->chosen()}};
        if (auto planned = planStandards(plan, registered_); !planned)
            return planned;
        plan.draft.record.choices = {}; // A table cannot be repeated.
        const auto add = [unsaved = plan.draft.record](Project& project) {
            Record record = unsaved;
            return project.addRecord(record, {}).map([&] { return record; });
        };
        workspace_->changeRecords(add, this, [this, notes = made->notes](const Result<Record>& stored) {
            finish(stored.map([](const Record& /*record*/) {}));
            if (!stored)
                return;
            auto* protocol = new ProtocolDialog(*workspace_, *stored, parentWidget());
            present(protocol);
            if (!notes.isEmpty())
                inform(protocol, notes.mid(0, 12).join('\n'));
        });
        return {};
    }

    Workspace* workspace_;
    std::vector<Standard> registered_;
    Record known_;
    Result<Workbook> table_ = badInput(Tr::tr("Choose a file, or paste the table."));
    QLabel* source_;
    QList<QLineEdit*> numbers_; ///< The ends of the range, and the limit.
    QList<QLineEdit*> conditions_;
    QComboBox* unit_;
    QComboBox* limitKind_;
    QComboBox* inspection_;
    StandardsChooser* standards_;
};

} // namespace

void evaluateFile(Workspace& workspace, QWidget* parent)
{
    using Particulars = std::pair<Laboratory, std::vector<Standard>>;
    const auto read = [](const Project& project) {
        return project.standards().map(
            [&](const auto& all) { return Particulars{project.laboratory(), all}; });
    };
    workspace.store().run(read, parent, [&workspace, parent](const Result<Particulars>& found) {
        if (found)
            present(new EvaluationDialog(workspace, found->first, found->second, parent));
        else
            showError(parent, found.error());
    });
}

} // namespace etalon::gui
