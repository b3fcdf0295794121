#include "gui/configuration/configuration_page.h"

#include "base/files.h"
#include "base/tr.h"
#include "configuration/backup.h"
#include "configuration/configuration_file.h"
#include "gui/common/banner.h"
#include "gui/common/forms.h"
#include "gui/common/widgets.h"
#include "gui/configuration/comparison_tree.h"
#include "gui/configuration/configuration_dialogs.h"
#include "gui/configuration/configuration_picker.h"
#include "gui/configuration/last_write.h"
#include "gui/configuration/restore_dialog.h"
#include "gui/parameters/edit_cell.h"
#include "gui/parameters/parameters_page.h"
#include "report/paper.h"
#include "store/unit_history.h"
#include "workspace/workspace.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QPushButton>

namespace etalon::gui {

ConfigurationPage::ConfigurationPage(Workspace& workspace, LiveInstrument& instrument)
    : ConfigurationPage(workspace, instrument.sharedPlugin(), &instrument)
{
    connect(&instrument, &LiveInstrument::stateChanged, this, &ConfigurationPage::compare);
    connect(&LastWrite::of(instrument), &LastWrite::changed, this, &ConfigurationPage::compare);
    connect(tree_, &QTreeView::doubleClicked, this, [this](const QModelIndex& cell) {
        const QString id = cell.siblingAtColumn(ComparisonTree::Right).data(parameterIdRole).toString();
        const ConfigurationPicker* side = cell.column() == ComparisonTree::Right ? right_ : left_;
        if (!id.isEmpty() && side->kind() == ConfigurationPicker::Instrument)
            goToParameter(this, id, ParameterVisit::Edit);
    });
}

ConfigurationPage::ConfigurationPage(Workspace& workspace, const PluginPtr& plugin, const QString& file)
    : ConfigurationPage(workspace, plugin, nullptr)
{
    left_->chooseFile(file);
}

ConfigurationPage::ConfigurationPage(Workspace& workspace, const PluginPtr& plugin,
                                     LiveInstrument* instrument)
    : workspace_(&workspace), plugin_(plugin), instrument_(instrument),
      left_(new ConfigurationPicker(workspace, plugin, instrument, "leftSide")),
      right_(new ConfigurationPicker(workspace, plugin, instrument, "rightSide")),
      differencesOnly_(makeCheck(Tr::tr("Differences only"), "differencesOnly")),
      tree_(new ComparisonTree(plugin)), summary_(new Banner("comparisonSummary")),
      saved_(new Banner("backupState")), restore_(makeButton({}, "restore", "write"))
{
    // What stands on the right can be written, so for an instrument it must be the user's own choice.
    right_->choose(instrument != nullptr ? ConfigurationPicker::None : ConfigurationPicker::Factory);
    QPushButton* save = makeButton(Tr::tr("Back up to a file…"), "backUp", "save");
    QPushButton* sheet = makeButton(Tr::tr("Print the left side…"), "printSheet", "print");
    auto* bottom = new QHBoxLayout;
    bottom->addWidget(save);
    bottom->addWidget(sheet);
    bottom->addStretch();
    bottom->addWidget(restore_);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(
        inRow({makeLabel(Tr::tr("Compare")), left_, makeLabel(Tr::tr("with")), right_, differencesOnly_}));
    layout->addWidget(tree_, 1);
    layout->addWidget(summary_);
    layout->addWidget(saved_);
    layout->addLayout(bottom);
    save->setHidden(instrument == nullptr);
    restore_->setHidden(instrument == nullptr);

    connect(left_, &ConfigurationPicker::chosen, this, &ConfigurationPage::compare);
    connect(right_, &ConfigurationPicker::chosen, this, &ConfigurationPage::compare);
    connect(differencesOnly_, &QCheckBox::toggled, this, [this](bool only) { tree_->filter({}, only); });
    connect(sheet, &QPushButton::clicked, this, &ConfigurationPage::printSheet);
    connect(save, &QPushButton::clicked, this, &ConfigurationPage::backUp);
    connect(restore_, &QPushButton::clicked, this, [this] {
        showIfFailed(this, right_->configuration().map([this](const Configuration& chosen) {
            present(new RestoreDialog(*workspace_, chosen, instrument_, this, right_->sourceName()));
        }));
    });
}

void ConfigurationPage::showEvent(QShowEvent* /*event*/)
{
    compare();
    if (instrument_ != nullptr && instrument_->answers())
        instrument_->refresh(Line::Priority::Background);
}

void ConfigurationPage::compare()
{
    if (!isVisible())
        return;
    left_->listSnapshots();
    right_->listSnapshots();
    const auto left = left_->configuration();
    const auto right = right_->configuration();
    tree_->headerItem()->setText(ComparisonTree::Left, left_->currentText());
    tree_->headerItem()->setText(ComparisonTree::Right, right_->currentText());
    const int count =
        tree_->compare(left.value_or(Configuration()).values, right.value_or(Configuration()).values);
    offerRestore(right && !right->values.isEmpty() && right_->kind() != ConfigurationPicker::Instrument);
    if (!left || !right)
        summary_->say((left ? right_ : left_)->kind() == ConfigurationPicker::None ? Tone::Note : Tone::Bad,
                      (left ? right : left).error().text());
    else if (std::ranges::none_of(left->values.keys(),
                                  [&](const QString& id) { return right->values.contains(id); }))
        summary_->say(Tone::Note, Tr::tr("There is nothing to compare: no setting is known on both sides."));
    else
        summary_->say(count == 0 ? Tone::Good : Tone::Note,
                      count == 0 ? Tr::tr("The values that both sides have are the same.")
                                 : Tr::tr("Values that differ: %1.").arg(count));
}

void ConfigurationPage::offerRestore(bool possible)
{
    QString source = fontMetrics().elidedText(right_->currentText(), Qt::ElideMiddle,
                                              fontMetrics().averageCharWidth() * 36);
    restore_->setText(possible ? Tr::tr("Restore \"%1\"…").arg(source.replace('&', "&&"))
                               : Tr::tr("Restore…"));
    restore_->setEnabled(possible);
}

void ConfigurationPage::backUp()
{
    askSavePath(this, Tr::tr("Back up to a file"), configurationFilter(),
                safeFileName({instrument_->title(), QDate::currentDate().toString(Qt::ISODate)}, "yaml"),
                [this](const QString& path) { backUpTo(path); });
}

void ConfigurationPage::backUpTo(const QString& path)
{
    saved_->say(Tone::Note, Tr::tr("Reading the instrument's settings…"));
    const auto read = [serial = instrument_->entry().serialNumber](Instrument& instrument) {
        return etalon::backUp(instrument, serial);
    };
    instrument_->run(read, this, [this, path](Result<Backup> backup) {
        const auto saved = backup.and_then([&](Backup& own) {
            own.configuration.tag = instrument_->entry().tag;
            return saveConfiguration(*plugin_, own.configuration, path, own.doubts());
        });
        if (!saved) {
            saved_->say(Tone::Bad, saved.error().text());
            return;
        }
        saved_->say(backup->doubts().isEmpty() ? Tone::Good : Tone::Warning,
                    (QStringList{Tr::tr("Saved as %1").arg(path)} + backup->doubts()).join('\n'));
        right_->chooseFile(path);
        const auto note = [id = instrument_->entry().id, made = backup->configuration,
                           path](Project& project) { return noteBackup(project, id, made, path); };
        workspace_->changeRecords(note, this, [this](const Result<>& noted) {
            if (!noted)
                saved_->say(Tone::Warning, saved_->text() + '\n' + noted.error().text());
        });
    });
}

void ConfigurationPage::printSheet()
{
    showIfFailed(this, left_->configuration().map([this](Configuration chosen) {
        chosen.simulated = chosen.simulated || (instrument_ != nullptr && instrument_->isSimulated());
        showConfigurationSheet(*workspace_, plugin_, chosen, this);
    }));
}

} // namespace etalon::gui
