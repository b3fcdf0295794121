#pragma once

#include "laboratory/inventory.h"
#include "workspace/forward.h"

class QWidget;

namespace etalon::gui {

/// Adds it, or changes the one with its id.
void editInventoryEntry(Workspace& workspace, const InventoryEntry& entry, QWidget* parent);
void askForVerificationElsewhere(Workspace& workspace, const QString& entryId, QWidget* parent);

/// Shows what a table holds and what is wrong with it before anything is stored.
void askToImportInventory(Workspace& workspace, QWidget* parent);
void pasteInventory(Workspace& workspace, QWidget* parent);
void askToExportInventory(Workspace& workspace, const InventoryFilter& filter, QWidget* parent);

} // namespace etalon::gui
