#include "checks.h"

#include <QApplication>
#include <QDir>
#include <QTemporaryDir>

#include <iostream>

namespace {

/// Each test starts with no settings, no default project and no plugins of the user's.
class CleanHome final : public testing::EmptyTestEventListener {
    void OnTestStart(const testing::TestInfo& /*test*/) override
    {
        for (const QFileInfo& entry :
             QDir(etalon::test::scratch({})).entryInfoList(QDir::AllEntries | QDir::NoDotAndDotDot)) {
            if (entry.isDir())
                QDir(entry.filePath()).removeRecursively();
            else
                QFile::remove(entry.filePath());
        }
    }
};

} // namespace

int main(int argc, char** argv)
{
    const QTemporaryDir home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toLocal8Bit());
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    qInstallMessageHandler(
        [](QtMsgType /*type*/, const QMessageLogContext& /*context*/, const QString& text) {
            if (!text.startsWith(
                    "This plugin does not support")) // Said by the offscreen platform of every dialog.
                std::cerr << text.toStdString() << '\n';
        });
    qputenv("LC_ALL", "C.UTF-8");
    qputenv("LANGUAGE", "en");
    if (!qEnvironmentVariableIsSet("RC_PARAMS"))
        qputenv("RC_PARAMS", "seed=1 max_success=500");

    testing::InitGoogleTest(&argc, argv);
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("etalon");
    QApplication::setApplicationName("etalon");
    testing::UnitTest::GetInstance()->listeners().Append(new CleanHome);
    return RUN_ALL_TESTS();
}
