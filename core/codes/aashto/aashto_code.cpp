// The AASHTO Guide Specifications for LRFD Seismic Bridge Design, 3rd edition (2023), in seismic design category D.
#include "core/codes/american/american_code.h"
#include "core/pier/reinforcing.h"

namespace cimbra {
namespace {

Message sgs(std::string_view clause) {
    return secondHand("AASHTO Guide Specifications (2023), " + std::string(clause));
}

Message sgsUnseen(std::string_view clause) {
    return unverified("AASHTO Guide Specifications (2023), " + std::string(clause));
}

double aashtoHoopSpacing(double leastSize, double bar) {
    return std::min({leastSize / 5, 6 * bar, 6 * inch});
}

/// Rd depends on the ductility that it brings about, which is the greater root of a quadratic.
void magnifyShortPeriod(CheckedDirection& direction, double cornerPeriod) {
    direction.elasticDemand = direction.demand;
    const double elastic = direction.demand / direction.withCapSway(direction.capacity.yield.displacement);
    const double shortness = 1.25 * cornerPeriod / direction.period;
    if (shortness <= 1 || elastic <= 1) return;
    const double ductility =
        (elastic * shortness + std::sqrt(std::pow(elastic * shortness, 2) - 4 * elastic * (shortness - 1))) / 2;
    CheckWriter write(direction.explanation);
    const Term corner =
        write.step(msg("Period below which displacements are magnified"), "T*", "1.25·[T_s]",
                   {{"T_s", {cornerPeriod, Quantity::Time}}}, {1.25 * cornerPeriod, Quantity::Time}, sgs("4.3.3"));
    const Term factor = write.step(msg("Magnification at a short period, with the ductility that it brings"), "R_d",
                                   "(1 − 1/[μ])·[T*]/[T] + 1/[μ]",
                                   {{"μ", {ductility}}, corner, {"T", {direction.period, Quantity::Time}}},
                                   {ductility / elastic}, sgs("4.3.3"));
    direction.demand = valueOf(write.step(msg("Displacement demand"), "Δ_d", "[R_d]·[Δ_e]",
                                          {factor, {"Δ_e", as::displacement(direction.demand)}},
                                          as::displacement(valueOf(factor) * direction.demand), sgs("4.3.3")));
}

Step aashtoSeat(const SeatCase& seat) {
    constexpr double foot = 12 * inch;
    const double skew = seat.skew * 180 / std::numbers::pi;
    const double byLength =
        (8 + 0.02 * seat.deckLength / foot + 0.08 * seat.pierHeight / foot) * (1 + 0.000125 * skew * skew);
    const double bySway = (4 + 1.65 * seat.displacement / inch) * (1 + 0.00025 * skew * skew);
    return {msg("Least width of the seat, with L and H in feet and the rest in inches"),
            "N",
            "max((8 + 0.02·[L] + 0.08·[H])·(1 + 0.000125·[S]^2), (4 + 1.65·[Δ])·(1 + 0.00025·[S]^2), 24)",
            {{"L", {seat.deckLength / foot}},
             {"H", {seat.pierHeight / foot}},
             {"S", {skew}},
             {"Δ", {seat.displacement / inch}}},
            as::displacement(std::max({byLength, bySway, 24.0}) * inch),
            sgsUnseen("4.12")};
}

class AashtoCode : public AmericanCode {
public:
    AashtoCode() : AmericanCode(americanLimits(5, 6, 0.2)) {}

    [[nodiscard]] Option name() const override {
        return {"aashto-sgs-3", msg("AASHTO Guide Specifications, 3rd edition")};
    }
    [[nodiscard]] std::unique_ptr<DesignCode> clone() const override { return std::make_unique<AashtoCode>(*this); }

    [[nodiscard]] Buildable buildable(const Section& section) const override {
        const Point size = extentOf(section.shape);
        return {{limits()[UsLimit::LeastSteel], limits()[UsLimit::MostSteel]},
                aashtoHoopSpacing(std::min(size.x, size.y), section.bars.diameter)};
    }

    [[nodiscard]] RecordSuiteRule suiteRule() const override { return {.source = sgsUnseen("3.4.4")}; }

    [[nodiscard]] BridgeRules bridgeRules() const override {
        return {0.3, sgsUnseen("4.4"), BalanceRule{0.75, 0.5, sgs("4.1.2")}, aashtoSeat};
    }

private:
    [[nodiscard]] const UsClauses& clauses() const override {
        static const UsClauses all{.materials = sgs("8.4"),
                                   .hinge = sgs("4.11.6"),
                                   .displacement = sgs("4.8.1"),
                                   .ductility = sgs("4.9"),
                                   .pDelta = sgs("4.11.5"),
                                   .leastStrength = sgs("8.7.1"),
                                   .leastSteel = sgs("8.8.1, 8.8.2"),
                                   .mostSteel = sgs("8.8.1, 8.8.2"),
                                   .overstrength = sgs("8.5"),
                                   .shear = sgs("8.6.1"),
                                   .concreteShear = sgs("8.6.2"),
                                   .hoopShear = sgs("8.6.3"),
                                   .mostHoopShear = sgs("8.6.4"),
                                   .tieShear = sgsUnseen("8.6.2, 8.6.3"),
                                   .outsideHoops = sgsUnseen("8.8.8"),
                                   .splices = sgsUnseen("4.11.7, 8.8.3"),
                                   .joints = sgsUnseen("8.13"),
                                   .cap = sgsUnseen("8.9")};
        return all;
    }

    void adjustDemands(const Subject& subject, std::vector<CheckedDirection>& directions) const override {
        if (subject.demand.source == DemandSource::TimeHistory) return;
        for (CheckedDirection& direction : directions) magnifyShortPeriod(direction, subject.cornerPeriod);
    }

    /// With the 0.032 of the errata of 2024, for the printed 0.0032.
    Term concreteShearStress(const Subject& subject, const Term& alpha, const Term& load,
                             CheckWriter& write) const override {
        const double byLoad = 1 + valueOf(load) / subject.cage.grossArea / (2 * ksi);
        return write.step(msg("Shear stress of the concrete, in ksi"), "v_c",
                          "min(0.032·[α]·(1 + [P]/(2·[A_g])), 0.11, 0.047·[α])·√([f′_c])",
                          {alpha,
                           load,
                           {"A_g", {subject.cage.grossArea, Quantity::Area, UnitSystem::Us}},
                           {"f′_c", inKsi(subject.concreteStrength)}},
                          as::stress(std::min({0.032 * valueOf(alpha) * byLoad, 0.11, 0.047 * valueOf(alpha)}) *
                                     rootInKsi(subject.concreteStrength)),
                          clauses().concreteShear);
    }

    [[nodiscard]] Step anchorage(const Pier& pier) const override {
        const double factor = bundleFactor(pier.section.bars.bundle);
        const double bar = thickestBar(pier.section);
        const double strength = pier.materials.concrete.strength;
        const double stress = expectedYield(pier);
        return {msg("Anchorage of the bars, with n for a bundle, in ksi"),
                "l_ac",
                "0.79·[n]·[d_b]·[f_ye]/√([f′_c])",
                {{"n", {factor}}, {"d_b", as::size(bar)}, {"f_ye", inKsi(stress)}, {"f′_c", inKsi(strength)}},
                as::size(0.79 * factor * bar * stress / rootInKsi(strength)),
                sgs("8.8.4, 8.8.5")};
    }

    void checkOwnDetailing(const Subject& subject, const std::vector<CheckedDirection>& columns, CheckWriter& write,
                           CodeFindings& /*findings*/) const override {
        const Cage& cage = subject.cage;
        const double load = std::ranges::max_element(columns, {}, [](const CheckedDirection& each) {
                                return each.column.axialLoad;
                            })->column.axialLoad;
        const Term axial = write.step(
            checks::axial().label, "ν", "[P]/([f′_c]·[A_g])",
            {{"P", as::force(load)}, {"f′_c", as::stress(subject.concreteStrength)}, {"A_g", as::area(cage.grossArea)}},
            {load / (subject.concreteStrength * cage.grossArea)}, sgs("8.7.2"));
        write.atMost(checks::axial(), axial.value, {limits()[UsLimit::Axial]}, sgs("8.7.2"));
        checkConfinement(subject, columns, write);
        const Term spacing = write.step(
            msg("Widest spacing of the hoops"), "s_max", "min([D]/5, 6·[d_b], [a])",
            {{"D", as::size(cage.leastSize())}, {"d_b", as::size(cage.thinnestBar)}, {"a", as::size(6 * inch)}},
            as::size(aashtoHoopSpacing(cage.leastSize(), cage.thinnestBar)), sgs("8.8.9"));
        write.atMost(checks::hoopSpacing(), as::size(subject.pier.section.hoops.spacing), spacing.value, sgs("8.8.9"));
        // Between a No. 9 and a No. 10, so that a bar of 32 mm counts as the latter.
        const bool heavy = cage.thickestBar > 1.2 * inch || cage.bundle > 1;
        const Term hoop = write.given(msg("Least hoop: No. 4, or No. 5 round bundles and bars from No. 10"), "d_h",
                                      as::size((heavy ? 0.625 : 0.5) * inch), sgs("8.8.9"));
        write.atLeast(checks::hoopSize(), as::size(cage.hoopDiameter), hoop.value, sgs("8.8.9"));

        const auto bondLength = [](const CheckedDirection& each) {
            return each.capacity.hinge.height - each.capacity.section.layout.depth() / 2;
        };
        const CheckedDirection& shortest = *std::ranges::min_element(columns, {}, bondLength);
        const double stress = expectedYield(subject.pier);
        const Term thickest = write.step(
            msg("Thickest bar that the column can develop, in ksi"), "d_b,max", "0.79·√([f′_c])·([L] − [D]/2)/[f_ye]",
            {{"f′_c", inKsi(subject.concreteStrength)},
             {"L", as::size(shortest.capacity.hinge.height)},
             {"D", as::size(shortest.capacity.section.layout.depth())},
             {"f_ye", inKsi(stress)}},
            as::size(0.79 * rootInKsi(subject.concreteStrength) * std::max(bondLength(shortest), 0.0) / stress),
            sgs("8.8.6"));
        write.atMost(checks::barSize(), as::size(bundleFactor(cage.bundle) * cage.thickestBar), thickest.value,
                     sgs("8.8.6"));
    }

    void checkConfinement(const Subject& subject, const std::vector<CheckedDirection>& columns,
                          CheckWriter& write) const {
        const Cage& cage = subject.cage;
        const double spacing = subject.pier.section.hoops.spacing;
        if (cage.hasSpirals())
            return write.atLeast(checks::confinement(), hoopRatio(subject, {}, spacing, write).value, as::ratio(0.005),
                                 sgs("8.6.5"));
        if (cage.kind != CageKind::Tied) return;
        // The ratio belongs to the section's own axes. At a skew, the legs of one would be set over the other's width.
        std::vector<ShearWeb> webs;
        for (const CheckedDirection& column : columns) {
            if (std::abs(std::sin(2 * column.angle)) < 1e-6) webs.push_back(column.shearWeb(cage));
        }
        if (webs.empty()) webs.push_back(columns.front().shearWeb(cage));
        const ShearWeb web =
            *std::ranges::min_element(webs, {}, [](const ShearWeb& each) { return each.legs / each.width; });
        const Term ratio = write.step(msg("Ratio of the ties, in the weaker direction"), "ρ_w", "[n]·[A_h]/([b_w]·[s])",
                                      {{"n", {web.legs}},
                                       {"A_h", as::area(cage.hoopArea())},
                                       {"b_w", as::size(web.width)},
                                       {"s", as::size(spacing)}},
                                      as::ratio(web.legs * cage.hoopArea() / (web.width * spacing)));
        write.atLeast(checks::confinement(), ratio.value, as::ratio(0.004), sgsUnseen("8.6.5"));
    }
};

}  // namespace

Code aashtoCode() {
    return Code(std::make_shared<AashtoCode>());
}

}  // namespace cimbra
