#include "gui/parameters/edit_cell.h"

#include "base/numbers.h"
#include "base/tr.h"
#include "gui/common/banner.h"
#include "gui/common/widgets.h"
#include "gui/parameters/value_editor.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QLineEdit>
#include <QTimer>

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

/// A double click acts while the button is still down, and its release would close the list again.
void dropDownOnRelease(QComboBox* list)
{
    if (QGuiApplication::mouseButtons() == Qt::NoButton)
        list->showPopup();
    else
        QTimer::singleShot(20, list, [list] { dropDownOnRelease(list); });
}

} // namespace

QString missingText(const Error& error)
{
    if (error.fault == Fault::Absent)
        return error.code != 0 ? Tr::tr("not implemented") : Tr::tr("absent");
    return error.fault == Fault::Paused ? error.state : "—";
}

QVariant heldData(const LiveInstrument& instrument, const Parameter& parameter, int role)
{
    const auto reading = instrument.readings().constFind(parameter.id);
    if (reading == instrument.readings().cend())
        return {};
    const bool stale = reading->value && !instrument.answers();
    if (role == Qt::DisplayRole) {
        const QString text = reading->value ? parameter.format(*reading->value, instrument.values())
                                            : missingText(reading->value.error());
        return stale ? Tr::tr("was %1").arg(text) : text;
    }
    if (role == Qt::ToolTipRole) {
        return plainTip(reading->value
                            ? Tr::tr("Read at %1").arg(reading->time.toLocalTime().toString("HH:mm:ss"))
                            : reading->value.error().text());
    }
    if (role == Qt::ForegroundRole && (stale || !reading->value))
        return QApplication::palette().brush(QPalette::Disabled, QPalette::Text);
    return {};
}

QVariant editData(const EditBuffer& edits, const Parameter& parameter, int role)
{
    const auto edit = edits.edit(parameter.id);
    const auto result = edits.result(parameter.id);
    if (!edit && edits.isReinterpreted(parameter.id)) {
        return markedData(Tone::Note, iconOf(Tone::Note),
                          parameter.format(edits.values().value(parameter.id), edits.values()),
                          Tr::tr("Not edited, but this is what it will mean after the other changes"), role);
    }
    if (!edit)
        return result ? markedData(Tone::Good, iconOf(Tone::Good), Tr::tr("written"), result->text(), role)
                      : QVariant();
    const QString problem = result ? result->text() : edits.problem(parameter.id);
    const QString text = parameter.format(*edit, edits.values());
    if (!problem.isEmpty())
        return markedData(Tone::Bad, iconOf(Tone::Bad), text, problem, role);
    return markedData(Tone::Warning, icon("edited"), text, Tr::tr("Not written yet"), role);
}

bool changesUnit(const EditBuffer& edits, const Parameter& parameter)
{
    return parameter.unit(edits.values()) != parameter.unit(edits.instrument().values());
}

void openEditor(QAbstractItemView* view, const QModelIndex& cell)
{
    if (!cell.flags().testFlag(Qt::ItemIsEditable) || view->indexWidget(cell) != nullptr)
        return;
    view->setCurrentIndex(cell);
    view->edit(cell);
    if (auto* list = qobject_cast<QComboBox*>(view->indexWidget(cell)))
        dropDownOnRelease(list);
}

QWidget* ParameterDelegate::makeEditor(const QString& id, QWidget* parent) const
{
    const Values& values = edits_->values();
    return makeValueEditor(edits_->instrument().plugin().at(id), values,
                           edits_->edit(id).value_or(values.value(id, QString())), parent);
}

QWidget* ValueDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                                     const QModelIndex& index) const
{
    QWidget* editor = makeEditor(index.data(parameterIdRole).toString(), parent);
    if (const auto* list = qobject_cast<QComboBox*>(editor))
        connect(list, &QComboBox::activated, this, &ValueDelegate::commitAndClose);
    return editor;
}

void ValueDelegate::setModelData(QWidget* editor, QAbstractItemModel* /*model*/,
                                 const QModelIndex& index) const
{
    // Passing through a cell, above all a command's, must change nothing.
    if (editor->property("chosen").toBool() || editor->property("modified").toBool())
        take({index.data(parameterIdRole).toString(), valueIn(editor)});
}

void ValueDelegate::commitAndClose()
{
    auto* editor = qobject_cast<QWidget*>(sender());
    editor->setProperty("chosen", true);
    emit commitData(editor);
    emit closeEditor(editor);
}

} // namespace etalon::gui
