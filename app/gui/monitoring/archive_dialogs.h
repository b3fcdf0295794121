#pragma once

#include "store/archive_rows.h"
#include "workspace/forward.h"

#include <functional>

class QComboBox;
class QWidget;

namespace etalon::gui {

/// Adds to the list the recorded instruments that it lacks, each with its subject as data, and then calls
/// `listed`.
void listRecorded(QComboBox* list, Workspace& workspace, const std::function<void()>& listed);

// Both offer this instrument, or all with an empty `subject`, and this span, and let the user change them.
void askToExport(Workspace& workspace, const QString& subject, TimeSpan span, QWidget* parent);
void askToDelete(Workspace& workspace, const QString& subject, TimeSpan span, QWidget* parent,
                 const std::function<void()>& deleted = {});

/// Just these traces over just this span.
void askToExportTrend(Workspace& workspace, const std::vector<Trace>& traces, TimeSpan span, QWidget* parent);

/// Retention and the daily spreadsheets.
void editArchivePolicy(Workspace& workspace, QWidget* parent);

} // namespace etalon::gui
