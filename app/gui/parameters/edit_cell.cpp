#include "edit_cell.h"

#include "common/banner.h"
#include "common/widgets.h"
#include "numbers.h"
#include "tr.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QLineEdit>

namespace etalon::gui {
namespace {

QVariant markedData(Tone tone, const QIcon& mark, const QString& text, const QString& tip, int role)
{
    switch (role) {
    case Qt::DisplayRole:
        return text;
    case Qt::DecorationRole:
        return mark;
    case Qt::BackgroundRole:
        return tintOf(tone);
    case Qt::ToolTipRole:
        return plainTip(tip);
    default:
        return {};
    }
}

QString typedForm(const Value& value)
{
    const double* number = std::get_if<double>(&value);
    return number != nullptr ? formatNumber(*number) : std::get<QString>(value);
}

} // namespace

QVariant heldData(const LiveInstrument& instrument, const Parameter& parameter, int role)
{
    const auto reading = instrument.readings().constFind(parameter.id);
    if (reading == instrument.readings().cend())
        return {};
    const bool stale = reading->value && !instrument.answers();
    if (role == Qt::DisplayRole) {
        const QString text = reading->value ? parameter.format(*reading->value, instrument.values()) : "—";
        return stale ? Tr::tr("was %1").arg(text) : text;
    }
    if (role == Qt::ToolTipRole) {
        return plainTip(reading->value
                            ? Tr::tr("Read at %1").arg(reading->time.toLocalTime().toString("HH:mm:ss"))
                            : reading->value.error().text());
    }
    if (role == Qt::ForegroundRole && stale)
        return QApplication::palette().brush(QPalette::Disabled, QPalette::Text);
    return {};
}

QVariant editData(const EditBuffer& edits, const Parameter& parameter, int role)
{
    const auto edit = edits.edit(parameter.id);
    const auto result = edits.result(parameter.id);
    if (!edit)
        return result ? markedData(Tone::Good, iconOf(Tone::Good), Tr::tr("written"), result->text(), role)
                      : QVariant();
    const QString problem = result ? result->text() : edits.problem(parameter.id);
    const QString text = parameter.format(*edit, edits.values());
    if (!problem.isEmpty())
        return markedData(Tone::Bad, iconOf(Tone::Bad), text, problem, role);
    return markedData(Tone::Warning, icon("edited"), text, Tr::tr("Not written yet"), role);
}

QWidget* ParameterDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                                         const QModelIndex& index) const
{
    const Parameter& parameter = edits_->instrument().plugin().at(index.data(parameterIdRole).toString());
    const Values& values = edits_->values();
    const Value shown = edits_->edit(parameter.id).value_or(values.value(parameter.id, QString()));
    const Labels options = parameter.traits(values).value_or(Traits()).options;
    if (options.isEmpty()) {
        auto* line = new QLineEdit(typedForm(shown), parent);
        line->setMaxLength(parameter.encoding.type == Encoding::Type::Text ? parameter.encoding.size : 40);
        return line;
    }
    auto* list = new QComboBox(parent);
    for (const auto& [code, label] : options.asKeyValueRange())
        list->addItem(label.shown(), QString::number(code));
    list->setCurrentIndex(list->findData(typedForm(shown)));
    list->setMaxVisibleItems(20);
    list->view()->setMinimumWidth(list->view()->sizeHintForColumn(0));
    connect(list, &QComboBox::activated, this, &ParameterDelegate::commitAndClose);
    return list;
}

void ParameterDelegate::setModelData(QWidget* editor, QAbstractItemModel* /*model*/,
                                     const QModelIndex& index) const
{
    const QString id = index.data(parameterIdRole).toString();
    if (const auto* list = qobject_cast<QComboBox*>(editor)) {
        // Passing through a command's cell must not give the command.
        const bool passive =
            edits_->instrument().plugin().at(id).role == Role::Command && !list->property("chosen").toBool();
        if (list->currentIndex() >= 0 && !passive)
            edits_->set({{id, list->currentData().toDouble()}});
    } else if (const auto* line = qobject_cast<QLineEdit*>(editor); line->isModified()) {
        edits_->set({{id, line->text().trimmed()}});
    }
}

void ParameterDelegate::commitAndClose()
{
    auto* editor = qobject_cast<QWidget*>(sender());
    editor->setProperty("chosen", true);
    emit commitData(editor);
    emit closeEditor(editor);
}

} // namespace etalon::gui
