#pragma once

#include "plugin/plugin.h"
#include "workspace/forward.h"

#include <QWidget>

class QCheckBox;
class QLineEdit;
class QPushButton;

namespace etalon::gui {

class Banner;
class ComparisonTree;
class ConfigurationPicker;

/// Compares any two configurations of one model and, for an instrument, backs it up and restores it.
class ConfigurationPage final : public QWidget {
    Q_OBJECT
public:
    ConfigurationPage(Workspace& workspace, LiveInstrument& instrument);
    ConfigurationPage(Workspace& workspace, const PluginPtr& plugin, const QString& file);

    /// Asks for a file, and saves the instrument's settings in it.
    void backUp();

private:
    ConfigurationPage(Workspace& workspace, const PluginPtr& plugin, LiveInstrument* instrument);

    void showEvent(QShowEvent* event) override;
    void compare();
    void offerRestore(bool possible);
    void backUpTo(const QString& path);
    void printSheet();

    Workspace* workspace_;
    PluginPtr plugin_;
    LiveInstrument* instrument_;
    ConfigurationPicker* left_;
    ConfigurationPicker* right_;
    QCheckBox* differencesOnly_;
    ComparisonTree* tree_;
    Banner* summary_;
    Banner* saved_;
    QPushButton* restore_;
};

} // namespace etalon::gui
