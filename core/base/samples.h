// A long series of numbers that is cheap to copy and to recognise.
#pragma once

#include <cstdint>
#include <memory>
#include <string_view>
#include <vector>

namespace cimbra {

/// A 64-bit FNV-1a digest, the same on every machine. It tells inputs apart; it is no defence against forgery.
class Digest {
public:
    Digest& add(std::uint64_t value);
    Digest& add(double value);
    Digest& add(std::string_view text);
    [[nodiscard]] std::uint64_t value() const { return value_; }

private:
    void addByte(std::uint64_t byte) { value_ = (value_ ^ (byte & 0xFF)) * 0x100000001B3; }

    std::uint64_t value_ = 0xCBF29CE484222325;
};

/// Immutable, so that snapshots of a project share their records.
class Samples {
public:
    Samples();
    Samples(std::vector<double> values);

    [[nodiscard]] const std::vector<double>& values() const { return *values_; }
    [[nodiscard]] std::size_t size() const { return values_->size(); }
    [[nodiscard]] double operator[](std::size_t index) const { return (*values_)[index]; }
    [[nodiscard]] std::uint64_t digest() const { return digest_; }
    [[nodiscard]] bool operator==(const Samples& other) const { return digest_ == other.digest_; }

private:
    std::shared_ptr<const std::vector<double>> values_;
    std::uint64_t digest_;
};

}  // namespace cimbra
