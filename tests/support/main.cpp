// Runs the test file named by the first argument, or all of them. Further arguments go to Qt Test.
#include <QApplication>

#include "tests/support/sandbox.h"
#include "tests/support/test.h"

int main(int argc, char** argv) {
    using namespace cimbra::test;
    const Sandbox sandbox;
#ifndef _WIN32
    if (!qEnvironmentVariableIsSet("QT_QPA_PLATFORM")) qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
    const QApplication application(argc, argv);
    QStringList arguments = QApplication::arguments();
    const std::string wanted = arguments.size() > 1 ? arguments.takeAt(1).toStdString() : "";
    if (!wanted.empty() && !registry().contains(wanted)) qFatal("No test file of this name has a CIMBRA_TEST line.");
    int failures = 0;
    for (const auto& [name, factory] : registry()) {
        if (!wanted.empty() && name != wanted) continue;
        const std::unique_ptr<QObject> test(factory());
        failures += QTest::qExec(test.get(), arguments);
    }
    constexpr int skipped = 77;
    return failures > 0 ? 1 : skippedForData() ? skipped : 0;
}
