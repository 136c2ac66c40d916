#include "tests/support/cli.h"

#include <QCoreApplication>
#include <QDir>
#include <QProcess>

#include "core/base/files.h"
#include "tests/support/paths.h"
#include "tests/support/wine.h"

namespace cimbra::test {

Json Ran::json() const {
    if (status != 0) throw std::runtime_error(err.toStdString());
    return Json::parse(out.toStdString());
}

Ran runProgram(const QString& program, const QStringList& arguments, const QStringList& environment) {
#ifdef _WIN32
    if (!QDir::isAbsolutePath(program)) return runLinuxProgram(program, arguments);
#endif
    QProcessEnvironment variables = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}) variables.remove(name);
    for (const QString& setting : environment) variables.insert(setting.section('=', 0, 0), setting.section('=', 1));
    QProcess process;
    process.setProcessEnvironment(variables);
    process.start(program, arguments);
    const bool ended = process.waitForFinished(300'000) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, process.readAllStandardOutput(), process.readAllStandardError()};
}

Ran runCli(const QStringList& arguments, const QStringList& environment) {
    return runProgram(QCoreApplication::applicationDirPath() + "/cimbra-cli", arguments, environment);
}

Json readCases(const std::string& name) {
    return Json::parse(readFile(dataFile(name)));
}

QStringList argumentsOf(const Json& row) {
    QStringList arguments;
    for (const Json& argument : row.at("args")) arguments.append(QString::fromStdString(argument.get<std::string>()));
    return arguments;
}

QString pdfText(const QString& path) {
    return runProgram("pdftotext", {"-layout", path, "-"}).out;
}

}  // namespace cimbra::test
