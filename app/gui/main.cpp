// cimbra: the window.
#include <QApplication>
#include <QCommandLineParser>
#include <QIcon>

#include "app/gui/main_window.h"

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Cimbra");
    QApplication::setApplicationName("Cimbra");
    QApplication::setApplicationVersion(cimbra::qt(cimbra::programName()).section(' ', 1));
    QApplication::setDesktopFileName("cimbra");
    QApplication::setWindowIcon(QIcon(":/icons/cimbra.svg"));

    QCommandLineParser parser;
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("project", "A .cimbra project, or the JSON of a project or a column.", "[project]");
    parser.process(application);

    cimbra::MainWindow window;
    window.show();
    window.begin(parser.positionalArguments().value(0));
    return QApplication::exec();
}
