// Where the tests find their inputs.
#pragma once

#include <string>

namespace cimbra::test {

/// A file of the checkout, by its path from the top.
[[nodiscard]] std::string sourceFile(const std::string& name);
/// A file under tests/data.
[[nodiscard]] std::string dataFile(const std::string& name);
/// A file of the real data, which is not in the repository: under CIMBRA_TEST_DATA, or else ../shared.
[[nodiscard]] std::string realFile(const std::string& name);
[[nodiscard]] bool haveRealData();

}  // namespace cimbra::test
