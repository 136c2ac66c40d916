// Every reader of files, each with a good sample.
#pragma once

#include <functional>
#include <string>
#include <vector>

namespace cimbra::test {

struct Reader {
    std::string name;
    std::string sample;
    std::function<void(const std::string&)> read;
};

[[nodiscard]] std::vector<Reader> readers();

}  // namespace cimbra::test
