// The capacity check of a single column, after Caltrans as Prieto (2014) gives it in chapter 5.
#pragma once

#include "core/codes/check_ratios.h"
#include "core/codes/design_basis.h"

namespace cimbra {

struct CheckLimits {
    double ductilityDemand = 4;    ///< at most
    double ductilityCapacity = 3;  ///< at least
    double pDelta = 0.2;           ///< P·Δ over Mp, at most
    double overstrength = 1.2;
    double shearFactor = 1;  ///< multiplies the shear strength
};

void describe(Fields& fields, CheckLimits& limits);

struct CheckBasis {
    SeismicDemand demand = {};
    CheckLimits limits = {};
    /// Records that count in the verdict one by one, beside the demand. The sizer and the remedies heed them.
    std::vector<DemandRecord> alsoUnder = {};
    /// How the column works across the bridge, in place of what its pier says.
    std::optional<CrossBending> across = {};

    operator DesignBasis() const;
};

struct CapacityCheck {
    std::vector<CheckedDirection> directions;

    [[nodiscard]] std::vector<Check> checks() const;
    /// Of the check itself, and those of the column that only its other directions have, each once.
    [[nodiscard]] std::vector<Message> warnings() const;
    [[nodiscard]] CheckRatios ratios() const;
};

/// In the section's own direction of bending and across it. Throws an InputError for a column that cannot be.
[[nodiscard]] CapacityCheck checkCapacity(const Column& column, const CheckBasis& basis, const Progress& progress = {});

/// Shear at overstrength, against the strength at this ductility.
Check overstrengthShear(const ColumnCapacity& capacity, double ductility, const CheckLimits& limits,
                        Explanation& explanation);

class CapacityCode : public DesignCode {
public:
    explicit CapacityCode(CheckLimits limits = {}, std::optional<CrossBending> across = {})
        : limits_(limits), across_(std::move(across)) {}

    [[nodiscard]] const CheckLimits& limits() const { return limits_; }

    [[nodiscard]] Option name() const override;
    [[nodiscard]] std::unique_ptr<DesignCode> clone() const override { return std::make_unique<CapacityCode>(*this); }
    void describeLimits(Fields& fields) override;
    [[nodiscard]] CodeFindings check(const Pier& pier, const SeismicDemand& demand,
                                     const Progress& progress) const override;
    [[nodiscard]] std::vector<std::optional<CodeFindings>> checkEach(std::span<const Pier> piers,
                                                                     const SeismicDemand& demand,
                                                                     const Progress& progress) const override;

private:
    void tryMoreHoops(CodeFindings& findings, const Pier& pier, const SeismicDemand& demand,
                      const Progress& progress) const;

    CheckLimits limits_;
    std::optional<CrossBending> across_;
};

[[nodiscard]] Code capacityCode();

}  // namespace cimbra
