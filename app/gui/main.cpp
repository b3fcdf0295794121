#include "common/widgets.h"
#include "window/shell.h"

#include <QApplication>
#include <QCommandLineParser>

int main(int argc, char** argv)
{
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("etalon");
    QApplication::setApplicationName("etalon");
    QApplication::setApplicationVersion(ETALON_VERSION);
    QApplication::setWindowIcon(etalon::gui::icon("etalon"));

    QCommandLineParser parser;
    parser.setApplicationDescription("Configure, watch and verify instruments.");
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("project", "A project file; without it, the one used last.", "[project]");
    parser.process(application);

    const etalon::gui::Shell shell(parser.positionalArguments().value(0));
    return QApplication::exec();
}
