#include "core/materials/bar_sizes.h"

#include "core/base/typed_value.h"

namespace cimbra {

std::vector<BarSize> barSizes(BarStandard standard) {
    std::vector<BarSize> sizes;
    const auto add = [&](const char* prefix, std::initializer_list<double> numbers) {
        for (const double number : numbers) {
            const std::string name = prefix + formatNumber(number);
            sizes.push_back({name, parseQuantity(name, Quantity::Size)});
        }
    };
    switch (standard) {
        case BarStandard::Us: add("#", {3, 4, 5, 6, 7, 8, 9, 10, 11, 14, 18}); break;
        case BarStandard::Mexican: add("No. ", {2.5, 3, 4, 5, 6, 8, 10, 12}); break;
        case BarStandard::Metric: add("Ø", {6, 8, 10, 12, 14, 16, 20, 25, 28, 32, 40, 50}); break;
    }
    return sizes;
}

}  // namespace cimbra
