#include "core/member/fibre/failure_model.h"

#include "core/base/roots.h"

namespace cimbra {
namespace {

constexpr double usualOverstrength = 1.15;  ///< a test's peak force, over the shear at the nominal moment
constexpr double residualStrength = 0.2;    ///< of the strength, as in ASCE 41
constexpr double widestPlay = 0.7;
constexpr double fractureLag = 0.3;  ///< bars break at the depth that buckling had reached this much earlier
constexpr double crushedCore = 0.3;  ///< the share of its stress that a core keeps with its hoops broken
constexpr double weakestBond = 0.75;
constexpr double spreadStep = 0.1;
constexpr int spreadSteps = 14;
constexpr double shearFirst = 0.5;  ///< the damage by which buckling waits in a column that fails in shear

double peakSway(const SwayHistory& sway) {
    return std::max(sway.most, -sway.least);
}

/// The fibres lose strength to a lap by themselves, so it must not also hasten the other damage.
double reachWithoutLap(ColumnCapacity capacity) {
    capacity.build.baseLap.reset();
    return expectedBehaviour(capacity).strengthLoss.median;
}

/// The bond stress, over √f'c in MPa, that a bar needs to yield within the span.
double bondDemand(const ColumnCapacity& capacity) {
    const SectionModel& section = capacity.section;
    return section.layout.barDiameter() * section.steel.yieldStress /
           (4 * capacity.hinge.height * std::sqrt(section.materials.concrete.strength * megapascal));
}

double playShareOf(const ColumnCapacity& capacity, const ExpectedBehaviour& expected,
                   const FailureConstants& constants) {
    const double share =
        constants.shearPlay * expected.shearRatio() + constants.bondPlay * bondDemand(capacity) - constants.soundness;
    return std::clamp(share, 0.0, widestPlay);
}

/// Bars buckle from the faces inward, and then break, while the hoops give way.
SectionWear wearAtSpread(double spread) {
    const double broken = std::clamp(spread - fractureLag, 0.0, 1.0);
    return {.core = std::max(1 - broken, crushedCore), .buckled = spread, .broken = broken};
}

/// The base's moment at a curvature as the spread grows, over that of the sound section. It ends where the axial load
/// can no longer be carried.
std::vector<double> momentsLeft(const FibreChain& chain, double curvature) {
    const FibreSection& section = chain.section();
    FibreSectionState state = section.memberStart();
    const Bracket strains{-2 * curvature * section.reach, curvature * section.reach};
    std::vector<double> left;
    double sound = 0;
    for (int i = 0; i <= spreadSteps; ++i) {
        std::get<MemberSectionState>(state).wear = wearAtSpread(i * spreadStep);
        const auto excess = [&](double strain) {
            return section.forces(state, {strain, curvature}).axial - chain.loading().axialLoad;
        };
        const bool stands = excess(strains.low) < 0 && excess(strains.high) > 0;
        const double moment = stands ? section.forces(state, {findRoot(excess, strains), curvature}).moment : 0;
        if (i == 0) sound = moment;
        left.push_back(i == 0 ? 1 : std::min(left.back(), sound > 0 ? moment / sound : 0));
        if (left.back() <= 0) break;
    }
    return left;
}

}  // namespace

Option fibreEventName(FibreEventKind kind) {
    switch (kind) {
        case FibreEventKind::Spalling: return {"spalling", msg("Cover spalls")};
        case FibreEventKind::LapSlip: return {"lap_slip", msg("Lap slips")};
        case FibreEventKind::ShearFailure: return {"shear_failure", msg("Shear failure")};
        case FibreEventKind::BarBuckling: return {"bar_buckling", msg("Bars buckle")};
        case FibreEventKind::HoopFracture: return {"hoop_fracture", msg("Hoops break")};
        case FibreEventKind::BarFracture: return {"bar_fracture", msg("A bar breaks")};
        case FibreEventKind::AxialFailure: break;
    }
    return {"axial_failure", msg("Axial load lost")};
}

std::vector<Message> damageNames(const std::vector<FibreEventKind>& kinds) {
    std::vector<Message> names;
    for (const FibreEventKind kind : kinds) {
        if (kind != FibreEventKind::Spalling) names.push_back(fibreEventName(kind).label);
    }
    return names;
}

void restrainByFooting(FibreSection& section, const SectionModel& model, ConcreteTension tension,
                       const FailureConstants& constants) {
    const ManderConcrete& plain = model.cover.curve();
    const double gain = constants.restraint - 1;
    const auto restrained = [&](ManderConcrete curve) {
        curve.strength += gain * plain.strength;
        curve.peakStrain += 5 * gain * plain.peakStrain;  // as in Mander's model
        return CyclicConcrete(curve, tension == ConcreteTension::Softening ? model.crackingStress : 0);
    };
    section.cover.law = restrained(plain);
    section.core.law = restrained(model.core);
    const double slip = section.anchoredBars.law.length() * model.steel.yieldStrain();
    section.anchoredBars.law = BarSlip(model.steel, constants.slip * slip);
}

FailureModel::FailureModel(const ColumnCapacity& capacity, const FibreChain& chain, const FailureConstants& constants)
    : constants_(constants),
      expected_(expectedBehaviour(capacity)),
      yield_(capacity.yield.displacement),
      shearFlexibility_(chain.loading().shearFlexibility),
      strength_(std::min(expected_.shearStrength, usualOverstrength * expected_.predictors.flexuralShear)),
      reach_(expected_.lap ? reachWithoutLap(capacity) : expected_.strengthLoss.median),
      playShare_(playShareOf(capacity, expected_, constants)),
      friction_(constants.friction * std::max(0.0, capacity.build.axialLoad) * capacity.section.layout.depth()),
      pull_(std::max(constants.pull - constants.bondLoss * bondDemand(capacity), weakestBond)),
      loaded_(capacity.build.axialLoad > 0),
      momentLeft_(momentsLeft(chain, capacity.hinge.curvature(reach_))) {}

SwayHistory FailureModel::after(SwayHistory sway, double displacement) const {
    const double plastic = std::clamp(sway.plastic, displacement - yield_, displacement + yield_);
    return {.least = std::min(sway.least, displacement),
            .most = std::max(sway.most, displacement),
            .plastic = plastic,
            .travel = sway.travel + std::abs(plastic - sway.plastic)};
}

double FailureModel::damage(const SwayHistory& sway) const {
    // A push to one side does less harm than a cycle to both.
    const double amplitude = (peakSway(sway) + (sway.most - sway.least) / 2) / 2;
    return (amplitude + constants_.cycling * sway.travel) / reach_;
}

double FailureModel::strengthLeft(double damage, double decay) const {
    const double slope = damage < constants_.loss ? 0.2 / (constants_.loss - constants_.onset) : decay;
    return std::max(0.8 + slope * (constants_.loss - damage), residualStrength);
}

double FailureModel::spreadLeaving(double share) const {
    if (share >= 1) return 0;
    const auto below = std::ranges::find_if(momentLeft_, [&](double left) { return left < share; });
    if (below == momentLeft_.end()) return spreadSteps * spreadStep;
    return spreadStep * (static_cast<double>(below - momentLeft_.begin()) - (share - *below) / (below[-1] - *below));
}

ChainWear FailureModel::wear(const SwayHistory& sway, double displacement) const {
    const double harm = damage(sway);
    const bool shears = expected_.mode != FailureMode::Flexure;
    const double share = std::min(strengthLeft(harm - (shears ? shearFirst : 0), constants_.decay), 1.0);
    SectionWear base = wearAtSpread(spreadLeaving(share));
    const double cracked = std::clamp(peakSway(sway) / yield_ - 1, 0.0, 1.0);
    base.friction = share * cracked * friction_ * (displacement - sway.plastic) / yield_;
    base.lap = std::lerp(1.0, pull_, cracked) * (expected_.lap ? expected_.lap->heldAfter(peakSway(sway)) : 1);
    const double left = shears ? strength_ * strengthLeft(harm, constants_.shearDecay) : expected_.shearStrength;
    return {base,
            {.flexibility = shearFlexibility_,
             .play = playShare_ * std::max(0.0, (sway.most - sway.least - yield_) / 2),
             .closingForce = constants_.closing * strength_,
             .strength = std::min(left, expected_.shearStrength)}};
}

bool FailureModel::lapSlips(const SwayHistory& sway) const {
    return expected_.lap && peakSway(sway) > expected_.lap->start;
}

bool FailureModel::losesAxialLoad(const SwayHistory& sway) const {
    return loaded_ && expected_.mode != FailureMode::Flexure &&
           strengthLeft(damage(sway), constants_.shearDecay) <= residualStrength &&
           peakSway(sway) > expected_.axialFailure.median;
}

}  // namespace cimbra
