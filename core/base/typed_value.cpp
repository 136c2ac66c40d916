#include "core/base/typed_value.h"

#include <array>
#include <cmath>

#include "core/base/error.h"
#include "core/base/text.h"

namespace cimbra {
namespace {

/// The diameter of `#8` (US), `No. 8` (Mexican, in eighths of an inch) or `Ø25` (metric).
std::optional<double> namedBarDiameter(std::string_view text) {
    const std::string name = lowercase(text);
    const auto numberAfter = [&](std::string_view prefix) {
        return name.starts_with(prefix) ? toNumber(name.substr(prefix.size())) : std::nullopt;
    };
    const auto eighths = [](double size) {
        return (size >= 2 && size <= 8 && size == std::floor(size)) || size == 2.5 || size == 12;
    };
    if (const auto size = numberAfter("#")) {
        // Above #8 the US sizes have the areas of the old square bars.
        constexpr std::array<std::array<double, 2>, 5> large{
            {{9, 1.128}, {10, 1.27}, {11, 1.41}, {14, 1.693}, {18, 2.257}}};
        for (const auto& [number, inches] : large) {
            if (*size == number) return inches * inch;
        }
        if (eighths(*size)) return *size / 8 * inch;
        throw InputError(msg("There is no bar of size %1.", excerpt(text)));
    }
    for (const std::string_view prefix : {"no.", "no", "nº", "n°"}) {
        const auto size = numberAfter(prefix);
        if (!size) continue;
        if (eighths(*size) || (*size >= 9 && *size <= 18 && *size == std::floor(*size))) return *size / 8 * inch;
        throw InputError(msg("There is no bar of size %1.", excerpt(text)));
    }
    for (const std::string_view prefix : {"Ø", "ø", "⌀", "φ"}) {
        if (const auto size = numberAfter(prefix)) return *size * 1e-3;
    }
    return std::nullopt;
}

/// Evaluates the arithmetic at the start of a text, and leaves the rest for the unit.
class Arithmetic {
public:
    explicit Arithmetic(std::string_view text) : whole_(text), rest_(text) {}

    double sum() {
        double value = product();
        while (true) {
            if (take("+")) {
                value += product();
            } else if (take("-")) {
                value -= product();
            } else {
                return value;
            }
        }
    }

    [[nodiscard]] std::string_view rest() const { return trimmed(rest_); }
    [[noreturn]] void refuse() const { throw InputError(msg("“%1” is not a number.", excerpt(whole_))); }

private:
    bool take(std::string_view token) {
        rest_ = trimmed(rest_);
        if (!rest_.starts_with(token)) return false;
        rest_.remove_prefix(token.size());
        return true;
    }

    double product() {
        double value = factor();
        while (true) {
            if (take("*") || take("×")) {
                value *= factor();
            } else if (take("/")) {
                value /= factor();
            } else {
                return value;
            }
        }
    }

    double factor() {
        if (take("-")) return -factor();
        if (take("+")) return factor();
        if (!take("(")) return literal();
        const double value = sum();
        if (!take(")")) refuse();
        return value;
    }

    double literal() {
        const auto endOf = [&](std::string_view characters, std::size_t from) {
            return std::min(rest_.find_first_not_of(characters, from), rest_.size());
        };
        const std::size_t digits = endOf("0123456789.,", 0);
        std::size_t end = digits;
        if (end < rest_.size() && (rest_[end] == 'e' || rest_[end] == 'E'))
            end = endOf("0123456789", endOf("+-", end + 1));
        const std::string_view token = rest_.substr(0, end);
        const std::string pointed = replaced(token, ",", ".");
        const auto value = toNumber(pointed);
        if (!value) refuse();
        const std::size_t comma = token.find(',');
        if (comma <= 3 && comma > 0 && end == digits && digits - comma == 4 && token.front() != '0') {
            throw InputError(
                msg("“%1” could mean %2 or %3. Write one of those.", token, replaced(token, ",", ""), pointed));
        }
        rest_.remove_prefix(end);
        return *value;
    }

    std::string_view whole_;
    std::string_view rest_;
};

}  // namespace

double parseQuantity(std::string_view text, Quantity quantity, Unit assumed) {
    constexpr std::size_t longestValue = 200;  // which also bounds the depth of brackets
    if (text.size() > longestValue) throw InputError(msg("A value may have at most %1 characters.", longestValue));
    const std::string plain = replaced(replaced(replaced(text, "−", "-"), "\u00A0", " "), "\u202F", " ");
    const std::string_view typed = trimmed(plain);
    if (typed.empty()) throw InputError(msg("A value is needed."));
    if (quantity == Quantity::Size) {
        if (const auto diameter = namedBarDiameter(typed)) return *diameter;
    }
    Arithmetic arithmetic(typed);
    const double number = arithmetic.sum();
    const std::string_view unit = arithmetic.rest();
    if (unit.find_first_of("0123456789") == 0) arithmetic.refuse();
    const double value = number * (unit.empty() ? assumed : parseUnit(unit, quantity)).factor;
    if (!std::isfinite(value)) arithmetic.refuse();
    return value;
}

std::vector<double> parseList(std::string_view text, Quantity quantity, Unit assumed) {
    std::vector<double> values;
    if (contains(text, ":")) {
        const auto parts = split(text, ':');
        const double count = parts.size() == 3 ? toNumber(parts[2]).value_or(0) : 0;
        if (count < 1 || count != std::floor(count) || count > longestList) {
            throw InputError(msg("“%1” is not a range. Write from:to:count, with a whole count from 1 to %2.",
                                 excerpt(text), longestList));
        }
        const double from = parseQuantity(parts[0], quantity, assumed);
        const double to = parseQuantity(parts[1], quantity, assumed);
        for (int i = 0; i < count; ++i) values.push_back(i == 0 ? from : std::lerp(from, to, i / (count - 1)));
        return values;
    }
    for (const std::string_view item : split(text, contains(text, ";") ? ';' : ',')) {
        if (!trimmed(item).empty()) values.push_back(parseQuantity(item, quantity, assumed));
    }
    if (values.size() > longestList) throw InputError(msg("A list may have at most %1 values.", longestList));
    return values;
}

}  // namespace cimbra
