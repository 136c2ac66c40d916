#include "core/base/samples.h"

#include <bit>

namespace cimbra {

Digest& Digest::add(std::uint64_t value) {
    for (int shift = 0; shift < 64; shift += 8) addByte(value >> shift);
    return *this;
}

Digest& Digest::add(double value) {
    return add(std::bit_cast<std::uint64_t>(value + 0.0));  // the sum turns −0 into 0
}

Digest& Digest::add(std::string_view text) {
    add(std::uint64_t{text.size()});
    for (const char c : text) addByte(static_cast<unsigned char>(c));
    return *this;
}

Samples::Samples() : Samples(std::vector<double>()) {}

Samples::Samples(std::vector<double> values) : values_(std::make_shared<const std::vector<double>>(std::move(values))) {
    Digest digest;
    for (const double value : *values_) digest.add(value);
    digest_ = digest.value();
}

}  // namespace cimbra
