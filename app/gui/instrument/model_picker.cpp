#include "gui/instrument/model_picker.h"

#include "base/tr.h"
#include "gui/common/forms.h"
#include "gui/common/widgets.h"
#include "plugin/plugin_search.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

namespace etalon::gui {

ModelPicker::ModelPicker(QFormLayout* form, QList<PluginPtr> plugins, const QString& chosen)
    : QObject(form), plugins_(std::move(plugins)), chosen_(plugins_.front()),
      search_(makeField("modelSearch", {}, Tr::tr("Maker or model"))), models_(new QComboBox),
      standing_(makeLabel({}, "modelStanding"))
{
    for (const PluginPtr& each : std::as_const(plugins_)) {
        if (each->id == chosen)
            chosen_ = each;
    }
    search_->setClearButtonEnabled(true);
    models_->setObjectName("device");
    models_->setMaxVisibleItems(20);
    // The longest name must not decide how wide the dialog is.
    models_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    models_->setMinimumContentsLength(44);
    form->addRow(Tr::tr("Search"), search_);
    form->addRow(Tr::tr("Model"), models_);
    form->addRow(QString(), standing_);

    connect(search_, &QLineEdit::textChanged, this, &ModelPicker::search);
    connect(models_, &QComboBox::currentIndexChanged, this, &ModelPicker::choose);
    list(plugins_);
}

void ModelPicker::search()
{
    const QList<PluginPtr> found = searchPlugins(plugins_, search_->text());
    list(found.isEmpty() ? QList{chosen_} : found);
    if (found.isEmpty())
        standing_->setText(Tr::tr("No model matches. If you have its register table, import it."));
    else if (found.size() > 1 && found.size() < plugins_.size())
        standing_->setText(Tr::tr("Models that match: %1. Choose yours in the list.").arg(found.size()) +
                           '\n' + standing_->text());
}

void ModelPicker::list(const QList<PluginPtr>& plugins)
{
    listed_ = plugins;
    const QSignalBlocker whileFilling(models_);
    models_->clear();
    for (const PluginPtr& each : plugins)
        models_->addItem(each->fullName(), each->id);
    models_->setCurrentIndex(std::max(models_->findData(chosen_->id), 0));
    choose(models_->currentIndex());
}

void ModelPicker::choose(int index)
{
    const PluginPtr before = std::exchange(chosen_, listed_.at(index));
    const QString maker = chosen_->maker.isEmpty() ? QString() : chosen_->maker.shown() + '\n';
    standing_->setText(maker + chosen_->provenance.standingText());
    standing_->setToolTip(plainTip(chosen_->provenance.sources.join('\n')));
    if (chosen_ != before)
        emit changed();
}

} // namespace etalon::gui
