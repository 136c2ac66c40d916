// Feeds each reader seeded mutations of a good file. A reader may accept one or throw an Error; anything else, and
// whatever the sanitizers see, is a fault. `./dev mutate` runs it under AddressSanitizer and UBSan with memory capped.
#include <iostream>
#include <random>

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "tests/mutations/readers.h"

namespace cimbra::test {
namespace {

std::string withLinesSwapped(std::string_view text, std::mt19937& random) {
    std::vector<std::string_view> lines = split(text, '\n');
    const std::size_t first = random() % lines.size();
    std::swap(lines[first], lines[random() % lines.size()]);
    std::string swapped;
    for (const std::string_view line : lines) swapped.append(line).push_back('\n');
    return swapped;
}

std::string mutated(std::string text, std::mt19937& random) {
    const std::vector<std::string> tokens{
        "0",  "-1", "1e308", "1e-320", "4294967295", "99999999999999999999", "nan", "null", "[",  "{",
        "\"", ",",  ";",     "\n",     "\xFF",       std::string(1, '\0'),   "<",   "&",    "[]", "{}"};
    const auto below = [&](std::size_t limit) { return random() % std::max<std::size_t>(limit, 1); };
    for (std::size_t edits = 1 + below(3); edits > 0 && !text.empty(); --edits) {
        const std::size_t at = below(text.size());
        const std::size_t digit = std::min(text.find_first_of("0123456789", at), text.size() - 1);
        switch (below(9)) {
            case 0: text[at] = static_cast<char>(below(256)); break;
            case 1: text.erase(at, below(40)); break;
            case 2: text.insert(at, text.substr(below(text.size()), below(200))); break;
            case 3: text.insert(at, tokens[below(tokens.size())]); break;
            case 4: text.resize(at); break;
            case 5: text[digit] = static_cast<char>('0' + below(10)); break;
            case 6: text = withLinesSwapped(text, random); break;
            default:
                text.replace(digit, text.find_first_not_of("0123456789.", digit) - digit,
                             tokens[below(8)]);  // a whole number
        }
    }
    return text;
}

bool survives(const Reader& reader, int rounds) {
    reader.read(reader.sample);
    std::mt19937 random(1);
    int refused = 0;
    for (int round = 0; round < rounds; ++round) {
        const std::string text = mutated(reader.sample, random);
        try {
            reader.read(text);
        } catch (const Error&) {
            ++refused;
        } catch (const std::exception& fault) {
            writeFile("mutation-fault.txt", text);
            std::cout << reader.name << ": round " << round << " threw " << fault.what()
                      << "; see mutation-fault.txt\n";
            return false;
        }
    }
    std::cout << reader.name << ": " << refused << " of " << rounds << " mutations refused, the rest read" << std::endl;
    return refused > 0;
}

}  // namespace
}  // namespace cimbra::test

int main(int argc, char** argv) {
    const auto rounds = static_cast<int>(cimbra::toNumber(argc > 1 ? argv[1] : "").value_or(400));
    int failed = 0;
    for (const auto& reader : cimbra::test::readers()) failed += cimbra::test::survives(reader, rounds) ? 0 : 1;
    return failed;
}
