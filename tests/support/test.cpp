#include "tests/support/test.h"

#include <filesystem>

#include "core/base/error.h"

namespace cimbra::test {

std::map<std::string, Factory>& registry() {
    static std::map<std::string, Factory> tests;
    return tests;
}

bool enrol(const char* file, Factory factory) {
    return registry().emplace(std::filesystem::path(file).stem().string(), factory).second;
}

bool& skippedForData() {
    static bool skipped = false;
    return skipped;
}

QString errorOf(const std::function<void()>& work) {
    try {
        work();
    } catch (const Error& error) {
        return error.what();
    }
    return {};
}

QByteArray describeGap(const char* expression, double actual, double expected, double tolerance) {
    return QString("%1 is %2, not %3 ± %4")
        .arg(expression)
        .arg(actual, 0, 'g', 9)
        .arg(expected, 0, 'g', 9)
        .arg(tolerance)
        .toUtf8();
}

}  // namespace cimbra::test
