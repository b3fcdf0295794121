#pragma once

#include "workspace/forward.h"

#include <QScrollArea>

namespace etalon::gui {

class Card;
class Pages;
class ValueCard;

/// The instrument's passport: what it measures and with what sensor, its alarms, how it stands with its
/// verification and its backup, and the way to each of those jobs.
class OverviewPage final : public QScrollArea {
    Q_OBJECT
public:
    /// `pages` are the instrument's own, to which the buttons lead.
    OverviewPage(Workspace& workspace, LiveInstrument& instrument, Pages& pages);

private:
    void showEvent(QShowEvent* event) override;
    void addButtons(Pages& pages);
    void refresh();

    Workspace* workspace_;
    LiveInstrument* instrument_;
    ValueCard* value_;
    Card* sensor_;
    Card* identity_;
    Card* alarms_;
    Card* verification_;
    Card* backup_;
};

} // namespace etalon::gui
