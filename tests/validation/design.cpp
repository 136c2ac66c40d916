// The design spectra against Prieto's tables, and the two-level method against its paper.
#include "tests/support/design_cases.h"
#include "tests/support/paths.h"
#include "tests/validation/validation.h"

namespace cimbra::test {
namespace {

Table prietoComparison() {
    Table table = comparisonTable("Ordinates and strengths over the weight, at 0.5 s and 1.4 s", "Prieto (2014)");
    const std::vector<DesignSpectrum> zones = prietoZones();
    for (std::size_t z = 0; z < zones.size(); ++z) {
        for (const std::size_t i : {std::size_t{0}, std::size_t{3}}) {
            const double period = prietoPeriods.at(i);
            const std::string name = Wording()(zones[z].title()) + ", " + formatNumber(period) + " s: ";
            addComparison(table, name + "a", {zones[z].ordinate(period)}, prietoRows.at(z).ordinate.at(i));
            addComparison(table, name + "Vy/W", {designStrength(zones[z], period).yield}, prietoRows.at(z).yield.at(i),
                          i == 0 && (z == 3 || z == 5) ? "the thesis cuts Q' to 1.58" : "");
        }
    }
    return table;
}

Table riveraStepsComparison(const TwoLevelProblem& problem) {
    Table table =
        comparisonTable("Tables 3 and 4, each row from the paper's own ratio or capacity", "Rivera and Meli (2008)");
    Explanation unused;
    for (const ServiceTrial& row : riveraTable3) {
        const ServiceTrial trial = serviceTrial(problem, row.steelRatio, unused);
        const std::string name = "ρ " + formatNumber(row.steelRatio) + ": ";
        addComparison(table, name + "Icr/Ig", {trial.crackedShare}, row.crackedShare);
        addComparison(table, name + "period", {trial.period, Quantity::Time}, row.period);
        addComparison(table, name + "yield displacement", {trial.yieldDisplacement, Quantity::Displacement},
                      row.yieldDisplacement);
    }
    for (const RiveraSurvivalRow& row : riveraTable4) {
        const SurvivalTrial trial = survivalTrial(problem, riveraTable3.back(), row.capacity, unused);
        const RiveraSubstitute substitute = trial.substitute.value_or(RiveraSubstitute{});
        const std::string name = "λe " + formatNumber(row.confinement) + ": ";
        addComparison(table, name + "capacity",
                      {problem.column.ultimateDisplacement(row.confinement, unused), Quantity::Displacement},
                      row.capacity, "the example disagrees with the paper's table 1, which Cimbra follows");
        addComparison(table, name + "equivalent period", {substitute.period, Quantity::Time}, row.period);
        addComparison(table, name + "equivalent damping", {substitute.damping}, row.damping);
        if (haveRealData())
            addComparison(table, name + "demand", {trial.demand, Quantity::Displacement}, row.demand, "SCT 1985 × 1.5");
    }
    return table;
}

Blocks designValidation() {
    Blocks blocks;
    blocks.add(Heading{verbatim("Design spectra and two-level design")});
    blocks.add(prietoComparison());
    TwoLevelProblem problem = riveraProblem();
    if (haveRealData()) problem.survival = riveraSurvival();
    blocks.add(riveraStepsComparison(problem));
    if (!haveRealData()) return blocks;
    const TwoLevelRatios ratios = twoLevelRatios(problem);
    Table table = comparisonTable("The paper's example, solved", "Independent solution");
    addComparison(table, "Steel ratio", {ratios.service.solution.steelRatio, Quantity::Ratio}, 0.01692,
                  "the paper stops at 1.8 %");
    addComparison(table, "Period", {ratios.service.solution.period, Quantity::Time}, 1.504);
    addComparison(table, "Yield displacement", {ratios.service.solution.yieldDisplacement, Quantity::Displacement},
                  0.07158);
    addComparison(table, "Confinement", {ratios.survival.solution.confinement, Quantity::Ratio}, 0.006022,
                  "the paper stops at 0.5 %");
    addComparison(table, "Survival demand", {ratios.survival.solution.demand, Quantity::Displacement}, 0.3973);
    blocks.add(std::move(table));
    return blocks;
}

CIMBRA_VALIDATION(designValidation)

}  // namespace
}  // namespace cimbra::test
