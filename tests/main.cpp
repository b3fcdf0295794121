#include "support/checks.h"
#include "support/own_home.h"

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

#ifdef THREAD_SANITIZER
// The sanitizer's own clone() aborts on the shared memory that QProcess asks for, so the C library's is used.
using CloneStart = int (*)(void*);
extern "C" int libraryClone(CloneStart, void*, int, void*, ...) __asm__("__clone");
extern "C" int plainClone(CloneStart, void*, int, void*, int*, void*, int*) __asm__("clone");

int plainClone(CloneStart start, void* stack, int flags, void* argument, int* parent, void* storage,
               int* child)
{
    return libraryClone(start, stack, flags, argument, parent, storage, child);
}
#endif

int main(int argc, char** argv)
{
    const etalon::test::OwnHome home;
    // The smallest screen that Etalon is made for.
    qputenv("QT_QPA_PLATFORM",
            "offscreen:configfile=" + etalon::test::sourcePath("tests/gui/laptop_screen.json").toLocal8Bit());
    if (!qEnvironmentVariableIsSet("RC_PARAMS"))
        qputenv("RC_PARAMS", "seed=1 max_success=500");

    testing::InitGoogleTest(&argc, argv);
    const QApplication application(argc, argv);
    testing::UnitTest::GetInstance()->listeners().Append(new CleanHome);
    return RUN_ALL_TESTS();
}
