#include "core/base/explanation.h"

#include <fmt/format.h>
#include <algorithm>

namespace cimbra {

double Check::ratio() const {
    if (capacity.value > 0) return demand.value / capacity.value;
    return demand.value > capacity.value ? 1e9 : 0;
}

std::string Check::ratioText() const {
    if (ratio() > 999) return "> 999";
    return fmt::format("{:.2f}", passes() ? ratio() : std::max(ratio(), 1.01));
}

double Explanation::add(Step step) {
    steps.push_back(std::move(step));
    return steps.back().result.value;
}

void Explanation::warn(Message warning) {
    warnings.push_back(std::move(warning));
}

void Explanation::append(const Explanation& other) {
    steps.insert(steps.end(), other.steps.begin(), other.steps.end());
    checks.insert(checks.end(), other.checks.begin(), other.checks.end());
    warnings.insert(warnings.end(), other.warnings.begin(), other.warnings.end());
}

Message equation(std::string_view source, std::string_view number) {
    return msg("%1, eq. %2", source, number);
}

Message unverified(std::string_view source) {
    return std::string(source) + " †";
}

}  // namespace cimbra
