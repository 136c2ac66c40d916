// Caltrans's Seismic Design Criteria, version 2.1 (2025), for the column of an ordinary or a recovery standard bridge.
#include "core/codes/american/american_code.h"
#include "core/codes/common/table_source.h"

namespace cimbra {
namespace {

constexpr double footInMetres = 12 * inch;

Message sdc(std::string_view clause) {
    return secondHand("Caltrans SDC 2.1, " + std::string(clause));
}

Message sdcUnseen(std::string_view clause) {
    return unverified("Caltrans SDC 2.1, " + std::string(clause));
}

enum class BridgeCategory { Ordinary, Recovery };

std::vector<LimitRule> caltransLimits(BridgeCategory category) {
    return category == BridgeCategory::Ordinary ? americanLimits(4, 5, 0.15) : americanLimits(2.5, 3.5, 0.15);
}

double caltransHoopSpacing(double bar) {
    return std::min(6 * bar, 8 * inch);
}

/// Table 5.3.8.2-1. Empty outside it.
std::optional<double> tabulatedConfinement(const Subject& subject, double axialRatio) {
    const Cage& cage = subject.cage;
    const double diameter = cage.leastSize();
    const bool large = diameter > 6 * footInMetres;
    const bool within = cage.hasSpirals() && diameter >= 3 * footInMetres && diameter <= 11 * footInMetres &&
                        axialRatio <= 0.15 && longestShearSpan(subject.pier) <= 8 * diameter &&
                        cage.steelRatio() <= (large ? 0.0215 : 0.023);
    if (!within) return std::nullopt;
    return 0.006 + (large ? 0.001 : 0) + (axialRatio > 0.1 ? 0.001 : 0);
}

Step caltransSeat(const SeatCase& seat) {
    return {msg("Least width of the seat"),
            "N",
            "max([Δ] + [a], [b])",
            {{"Δ", as::displacement(seat.displacement)},
             {"a", as::displacement(4 * inch)},
             {"b", as::displacement(30 * inch)}},
            as::displacement(std::max(seat.displacement + 4 * inch, 30 * inch)),
            sdcUnseen("6.3.3")};
}

class CaltransCode : public AmericanCode {
public:
    CaltransCode() : AmericanCode(caltransLimits(BridgeCategory::Ordinary)) {}

    [[nodiscard]] Option name() const override { return {"caltrans-2.1", verbatim("Caltrans SDC 2.1")}; }
    [[nodiscard]] std::unique_ptr<DesignCode> clone() const override { return std::make_unique<CaltransCode>(*this); }

    void describeLimits(Fields& fields) override {
        const BridgeCategory before = category_;
        fields.choice(category_,
                      {.key = "category",
                       .label = msg("Bridge"),
                       .help = msg("A recovery bridge is allowed less ductility, and needs more hoops.")},
                      {{BridgeCategory::Ordinary, "ordinary", msg("Ordinary standard")},
                       {BridgeCategory::Recovery, "recovery", msg("Recovery standard")}});
        if (category_ != before) editableLimits().setRules(caltransLimits(category_));
        AmericanCode::describeLimits(fields);
    }

    [[nodiscard]] Buildable buildable(const Section& section) const override {
        return {{limits()[UsLimit::LeastSteel], limits()[UsLimit::MostSteel]},
                caltransHoopSpacing(section.bars.diameter)};
    }

    [[nodiscard]] RecordSuiteRule suiteRule() const override { return {.leastPairs = 7, .source = sdcUnseen("4.2.3")}; }

    [[nodiscard]] BridgeRules bridgeRules() const override {
        return {0.3, sdcUnseen("4.3.1"), BalanceRule{0.75, 0.5, sdc("7.1.2")}, caltransSeat};
    }

private:
    [[nodiscard]] const UsClauses& clauses() const override {
        static const UsClauses all{.materials = sdc("3.3.6"),
                                   .hinge = sdc("5.3.4"),
                                   .displacement = sdc("5.2"),
                                   .ductility = sdcUnseen("4.4.1"),
                                   .pDelta = sdc("4.4.4"),
                                   .leastStrength = sdc("4.4"),
                                   .leastSteel = sdc("5.3.9"),
                                   .mostSteel = sdc("5.3.9"),
                                   .overstrength = sdc("4.4.2"),
                                   .shear = sdc("5.3.7"),
                                   .concreteShear = sdc("5.3.7.2"),
                                   .hoopShear = sdc("5.3.7.3"),
                                   .mostHoopShear = sdc("5.3.7.4"),
                                   .tieShear = sdcUnseen("5.3.7.3"),
                                   .outsideHoops = sdcUnseen("5.3.8.4"),
                                   .splices = sdcUnseen("5.3.2, 8.2.2"),
                                   .joints = sdcUnseen("7.4"),
                                   .cap = sdcUnseen("5.4")};
        return all;
    }

    [[nodiscard]] double leastExpectedStrength() const override { return 5 * ksi; }

    /// The criteria magnify no short period.
    void adjustDemands(const Subject& /*subject*/, std::vector<CheckedDirection>& /*directions*/) const override {}

    Term concreteShearStress(const Subject& subject, const Term& alpha, const Term& load,
                             CheckWriter& write) const override {
        const double byLoad = std::min(1 + valueOf(load) / subject.cage.grossArea / (2 * ksi), 1.5);
        return write.step(
            msg("Shear stress of the concrete, in ksi"), "v_c",
            "min([α]·min(1 + [P]/(2·[A_g]), 1.5), 4)·√([f′_c]/1000)",
            {alpha,
             load,
             {"A_g", {subject.cage.grossArea, Quantity::Area, UnitSystem::Us}},
             {"f′_c", inKsi(subject.concreteStrength)}},
            as::stress(std::min(valueOf(alpha) * byLoad, 4.0) * rootInKsi(subject.concreteStrength / 1000)),
            clauses().concreteShear);
    }

    [[nodiscard]] Step anchorage(const Pier& pier) const override {
        const double factor = bundleFactor(pier.section.bars.bundle);
        const double bar = thickestBar(pier.section);
        return {msg("Anchorage of the bars, with n for a bundle"),
                "l_ac",
                "24·[n]·[d_b]",
                {{"n", {factor}}, {"d_b", as::size(bar)}},
                as::size(24 * factor * bar),
                sdcUnseen("8.3.1")};
    }

    void checkOwnDetailing(const Subject& subject, const std::vector<CheckedDirection>& columns, CheckWriter& write,
                           CodeFindings& findings) const override {
        const Cage& cage = subject.cage;
        const double strength = std::min(subject.concreteStrength, 5 * ksi);
        const auto axialRatio = [&](const Message& label, double load, const Message& source) {
            return write.step(
                label, "ρ_dl", "[P]/([f′_c]·[A_g])",
                {{"P", as::force(load)}, {"f′_c", as::stress(strength)}, {"A_g", as::area(cage.grossArea)}},
                {load / (strength * cage.grossArea)}, source);
        };
        const Term dead =
            axialRatio(msg("Axial load ratio, with f′c at most 5 ksi"), subject.pier.axialLoad, sdc("5.3.3"));
        write.atMost(checks::axial(), dead.value, {limits()[UsLimit::Axial]}, sdc("5.3.3"));
        if (subject.pier.isFrame()) {
            const auto loaded = std::ranges::max_element(
                columns, {}, [](const CheckedDirection& each) { return each.column.axialLoad; });
            write.atMost(checks::overturning(),
                         axialRatio(checks::overturning().label, loaded->column.axialLoad, sdcUnseen("5.3.3")).value,
                         {0.22}, sdcUnseen("5.3.3"));
        }
        checkConfinement(subject, columns, valueOf(dead), write);
        const Term spacing = write.step(msg("Widest spacing of the hoops"), "s_max", "min(6·[d_b], [a])",
                                        {{"d_b", as::size(cage.thinnestBar)}, {"a", as::size(8 * inch)}},
                                        as::size(caltransHoopSpacing(cage.thinnestBar)), sdc("8.4.1.1"));
        write.atMost(checks::hoopSpacing(), as::size(subject.pier.section.hoops.spacing), spacing.value,
                     sdc("8.4.1.1"));
        const Term widest =
            write.given(msg("Widest spacing of the bars: 10 in up to a diameter of 5 ft, and then 12 in"), "s_max",
                        as::size((cage.leastSize() <= 5 * footInMetres ? 10 : 12) * inch), sdc("8.4.2"));
        write.atMost(checks::barSpacing(), as::size(cage.barSpacing), widest.value, sdc("8.4.2"));
        if (cage.kind == CageKind::Tied)
            leaveUncovered(
                findings,
                msg("The criteria confine columns with round hoops. Rectangular ties need the owner's approval."));
    }

    void checkConfinement(const Subject& subject, const std::vector<CheckedDirection>& columns, double axialRatio,
                          CheckWriter& write) const {
        const Message table = secondHandTable("Caltrans SDC 2.1", "5.3.8.2-1");
        const bool recovery = category_ == BridgeCategory::Recovery;
        const auto tabulated = tabulatedConfinement(subject, axialRatio);
        if (subject.cage.hasSpirals() && (tabulated || recovery)) {
            const Term ratio = hoopRatio(subject, {}, subject.pier.section.hoops.spacing, write);
            const Term least = write.given(msg("Least ratio of hoops, by the column's diameter and its load"),
                                           "ρ_s,min", as::ratio(recovery ? 0.01 : tabulated.value_or(0)), table);
            write.atLeast(checks::confinement(), ratio.value, least.value, table);
        }
        if (tabulated) return;
        const auto ductilityOf = [](const CheckedDirection& each) {
            return each.ownReach / each.capacity.yield.displacement;
        };
        const CheckedDirection& worst = *std::ranges::min_element(columns, {}, ductilityOf);
        const Term ductility = write.step(
            msg("Ductility capacity, which stands for the table of hoops outside its range"), "μ_c", "[Δ_c]/[Δ_y]",
            {{"Δ_c", as::displacement(worst.ownReach)}, {"Δ_y", as::displacement(worst.capacity.yield.displacement)}},
            {ductilityOf(worst)}, table);
        write.atLeast(checkName(CheckKind::DuctilityCapacity), ductility.value, {3}, table);
    }

    BridgeCategory category_ = BridgeCategory::Ordinary;
};

}  // namespace

Code caltransCode() {
    return Code(std::make_shared<CaltransCode>());
}

}  // namespace cimbra
