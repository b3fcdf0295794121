#pragma once

#include <QWidget>

class QPushButton;
class QTreeWidget;

namespace etalon::gui {

class Banner;
class LiveInstrument;
class Workspace;

/// The stored protocols of one instrument, with the way to verify it, or those of the whole project.
class RecordsPage final : public QWidget {
    Q_OBJECT
public:
    RecordsPage(Workspace& workspace, LiveInstrument* instrument);

private:
    enum Column { Number, Date, Tag, Verifier, Conclusion };

    void listRecords();
    void openRecord(int number);
    void startVerification();

    Workspace* workspace_;
    LiveInstrument* instrument_;
    QPushButton* start_;
    QTreeWidget* list_;
    Banner* banner_;
};

/// Opens the list of all the project's protocols.
void showJournal(Workspace& workspace, QWidget* parent);

} // namespace etalon::gui
