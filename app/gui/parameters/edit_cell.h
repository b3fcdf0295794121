#pragma once

#include "gui/common/widgets.h"
#include "gui/parameters/edit_buffer.h"

/// How a parameter looks and is edited in any item view.
namespace etalon::gui {

/// A model gives the id of a cell's parameter under this role.
constexpr int parameterIdRole = Qt::UserRole;

/// What stands in place of a value that could not be had.
[[nodiscard]] QString missingText(const Error& error);

/// The item data of a cell that shows what the instrument holds.
[[nodiscard]] QVariant heldData(const LiveInstrument& instrument, const Parameter& parameter, int role);

/// The item data of a cell that shows the edit or, after writing, its result.
[[nodiscard]] QVariant editData(const EditBuffer& edits, const Parameter& parameter, int role);

/// Whether the edits would give the parameter another unit. Until they are written, what the instrument holds
/// and measures keeps the old one.
[[nodiscard]] bool changesUnit(const EditBuffer& edits, const Parameter& parameter);

/// Opens the cell's editor if it has one, with its list dropped down.
void openEditor(QAbstractItemView* view, const QModelIndex& cell);

/// Edits a cell with one of the editors of `makeValueEditor`.
class ValueDelegate : public RoomyDelegate {
    Q_OBJECT
public:
    using RoomyDelegate::RoomyDelegate;

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override;

    /// An editor is filled once, when it is made, so that a poll cannot undo the user's typing.
    void setEditorData(QWidget* /*editor*/, const QModelIndex& /*index*/) const override {}
    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override;

private:
    virtual QWidget* makeEditor(const QString& id, QWidget* parent) const = 0;
    virtual void take(const Change& change) const = 0;
    void commitAndClose();
};

/// Puts the result into an instrument's edits.
class ParameterDelegate final : public ValueDelegate {
public:
    ParameterDelegate(EditBuffer& edits, QObject* parent) : ValueDelegate(parent), edits_(&edits) {}

private:
    QWidget* makeEditor(const QString& id, QWidget* parent) const override;
    void take(const Change& change) const override { edits_->set({change}); }

    EditBuffer* edits_;
};

} // namespace etalon::gui
