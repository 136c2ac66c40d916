#include "tests/support/paths.h"

#include <cstdlib>
#include <filesystem>

namespace cimbra::test {

std::string sourceFile(const std::string& name) {
    // On Windows this adds the drive, so that a file on another can name it.
    return std::filesystem::absolute(CIMBRA_SOURCE_DIR).generic_string() + "/" + name;
}

std::string dataFile(const std::string& name) {
    return sourceFile("tests/data/" + name);
}

std::string realFile(const std::string& name) {
    const char* folder = std::getenv("CIMBRA_TEST_DATA");
    return (folder != nullptr ? std::string(folder) : sourceFile("../shared")) + "/" + name;
}

bool haveRealData() {
    return std::filesystem::exists(realFile("records"));
}

}  // namespace cimbra::test
