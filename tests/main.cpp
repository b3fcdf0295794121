#include "checks.h"
#include "own_home.h"

#include <QApplication>
#include <QDir>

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
    const etalon::test::OwnHome home;
    if (!qEnvironmentVariableIsSet("RC_PARAMS"))
        qputenv("RC_PARAMS", "seed=1 max_success=500");

    testing::InitGoogleTest(&argc, argv);
    const QApplication application(argc, argv);
    testing::UnitTest::GetInstance()->listeners().Append(new CleanHome);
    return RUN_ALL_TESTS();
}
