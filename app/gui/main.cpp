// cimbra: the window.
#include <QApplication>
#include <QCommandLineParser>
#include <QIcon>
#include <QMessageBox>
#include <QScreen>

#include "app/gui/main_window.h"
#include "widgets/dialogs.h"
#include "widgets/fonts.h"

namespace cimbra {
namespace {

class Application : public QApplication {
public:
    using QApplication::QApplication;

    /// The last resort: a refusal that no page caught is shown, rather than end the program with work unsaved.
    bool notify(QObject* receiver, QEvent* event) override {
        try {
            return QApplication::notify(receiver, event);
        } catch (const Error& error) {
            tell(error.message());
        } catch (const std::exception& fault) {
            tell(msg("Cimbra met a fault of its own: %1", fault.what()));
        }
        return false;
    }

private:
    static void tell(const Message& message) {
        for (QWidget* widget : topLevelWidgets()) {
            auto* window = dynamic_cast<MainWindow*>(widget);
            if (window != nullptr && window->findChild<QMessageBox*>() == nullptr)
                showProblem(window, "Cimbra", window->workspace().say(message));
        }
    }
};

}  // namespace
}  // namespace cimbra

int main(int argc, char** argv) {
    const cimbra::Application application(argc, argv);
    QApplication::setOrganizationName("Cimbra");
    QApplication::setApplicationName("Cimbra");
    QApplication::setApplicationVersion(cimbra::qt(cimbra::programName()).section(' ', 1));
    QApplication::setDesktopFileName("cimbra");
#ifndef _WIN32  // where the program's own icon serves
    QApplication::setWindowIcon(QIcon(":/icons/cimbra.svg"));
#endif
    cimbra::addShippedFonts();

    QCommandLineParser parser;
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("project", "A .cimbra project, or the JSON of a project or a column.", "[project]");
    parser.process(application);

    cimbra::MainWindow window;
    const QSize room = window.screen()->availableSize() - QSize(0, 32);  // less a title bar
    window.width() > room.width() || window.height() > room.height() ? window.showMaximized() : window.show();
    window.begin(parser.positionalArguments().value(0));
    return QApplication::exec();
}
