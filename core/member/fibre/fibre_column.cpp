#include "core/member/fibre/fibre_column.h"

#include <boost/math/special_functions/legendre.hpp>

#include "core/base/error.h"
#include "core/member/fibre/chain_limits.h"
#include "core/member/fibre/failure_model.h"

namespace cimbra {

namespace {

constexpr double stepsToYield = 12;
constexpr double tensionShift = 0.5;  ///< depths, the usual length of a hinge after Paulay and Priestley (1992)
constexpr double largestDrift = 0.3;
constexpr double largestFaceStrain = 0.5;

/// The length over which the base section's curvature acts: the plastic hinge less its part within the footing.
/// Inclined cracks spread it over no less than a share of the depth.
double hingeSpread(const ColumnCapacity& capacity, const FibreOptions& options) {
    const double span = capacity.hinge.height;
    const double shifted = options.failures ? tensionShift * capacity.section.layout.depth() : 0;
    return std::min(std::max({0.08 * span, capacity.hinge.length / 2, shifted}), span / 5);
}

/// Modified Gauss-Radau integration (Scott and Fenves, 2006). The base stands for the hinge's length however many
/// sections there are, so softening does not depend on their number, and an elastic member is integrated exactly.
std::vector<FibreStation> memberStations(const FibreSection& section, const ColumnCapacity& capacity,
                                         const FibreOptions& options) {
    const double span = capacity.hinge.height;
    const double hinge = hingeSpread(capacity, options);
    std::vector<FibreStation> stations{{hinge, span, section.memberStart()},
                                       {3 * hinge, span - 8 * hinge / 3, section.memberStart()}};
    const int order = options.sections - 2;
    const double half = (span - 4 * hinge) / 2;
    for (const double x : boost::math::legendre_p_zeros<double>(order)) {
        const double weight = 2 / ((1 - x * x) * std::pow(boost::math::legendre_p_prime(order, x), 2));
        stations.push_back({half * weight, half * (1 + x), section.memberStart()});
        if (x > 0) stations.push_back({half * weight, half * (1 - x), section.memberStart()});
    }
    if (options.barSlip) stations.push_back({section.anchoredBars.law.length(), span, section.footingStart()});
    for (FibreStation& station : stations) station.length *= capacity.hinge.cantilevers;
    return stations;
}

/// Cracked in shear, after Elwood and Eberhard (2009): G = 0.2·Ec over five sixths of the area.
double shearFlexibilityOf(const Column& column, const SectionModel& model) {
    return column.height / (0.2 * model.core.modulus * 5 / 6 * model.layout.outline.area());
}

FibreChain chainOf(const Column& column, const ColumnCapacity& capacity, const FibreOptions& options, bool whole,
                   const FailureConstants& constants, Supports supports) {
    validate(options);
    const ConcreteTension tension = options.tension ? ConcreteTension::Softening : ConcreteTension::Ignored;
    auto section = std::make_shared<FibreSection>(cutIntoFibres(capacity.section, options.layers, tension));
    if (whole && options.failures) restrainByFooting(*section, capacity.section, tension, constants);
    std::vector<FibreStation> stations =
        whole ? memberStations(*section, capacity, options) : std::vector<FibreStation>{{1, 1, section->memberStart()}};
    for (FibreStation& station : stations) station.arm *= capacity.curve.nominal.alignment;
    return {std::move(section),
            stations,
            {.axialLoad = column.axialLoad,
             .shearFlexibility = whole ? shearFlexibilityOf(column, capacity.section) + supports.flexibility : 0,
             .momentScale = std::abs(capacity.curve.yield.moment)}};
}

}  // namespace

void describe(Fields& fields, FibreOptions& options) {
    fields.flag(options.barSlip,
                {.key = "bar_slip",
                 .label = msg("Bar slip"),
                 .help = msg("The bars slip out of the footing, which softens and pinches the loops.")});
    fields.flag(options.pDelta, {.key = "p_delta",
                                 .label = msg("P-delta"),
                                 .help = msg("The axial load pushes the leaning column further. It is always on for a "
                                             "column whose own analysis has it.")});
    fields.flag(options.failures, {.key = "failures",
                                   .label = msg("Failures"),
                                   .help = msg("Shear pinches and fails, bars buckle and break, hoops break, a short "
                                               "lap slips, and the footing confines the base, as in tested columns."),
                                   .since = 2});
    fields.flag(options.tension, {.key = "tension",
                                  .label = msg("Concrete in tension"),
                                  .help = msg("Concrete carries tension until it cracks, and then softens."),
                                  .showing = Showing::Folded});
    fields.integer(options.sections, {.key = "sections",
                                      .label = msg("Sections"),
                                      .help = msg("Fibre sections along the height. The results hardly depend on it."),
                                      .range = {4, 20},
                                      .showing = Showing::Folded});
    fields.integer(options.layers, {.key = "layers",
                                    .label = msg("Layers"),
                                    .help = msg("Layers of concrete through the depth of each section."),
                                    .range = {10, 400},
                                    .showing = Showing::Folded});
}

FibreColumn::FibreColumn(const Column& column, const FibreOptions& options)
    : FibreColumn(column, options, Extent::Member, {}) {}

FibreColumn::FibreColumn(const Column& column, const FibreOptions& options, const FailureConstants& constants)
    : FibreColumn(column, options, Extent::Member, constants) {}

FibreColumn::FibreColumn(const Column& column, const FibreOptions& options, Supports supports)
    : FibreColumn(column, options, Extent::Member, {}, supports) {}

FibreColumn FibreColumn::sectionAlone(const Column& column, const FibreOptions& options) {
    return {column, options, Extent::Section, {}};
}

FibreColumn::FibreColumn(const Column& column, const FibreOptions& options, Extent extent,
                         const FailureConstants& constants, Supports supports)
    : capacity_(std::make_shared<const ColumnCapacity>(capacityOf(column))),
      chain_(chainOf(column, *capacity_, options, extent == Extent::Member, constants, supports)),
      extent_(extent),
      options_(options),
      supports_(supports) {
    const bool whole = extent == Extent::Member;
    if (whole && (options.pDelta || column.analysis.pDelta)) geometricStiffness_ = column.axialLoad / column.height;
    travel_ = whole ? largestDrift * column.height : largestFaceStrain / chain_.section().reach;
    const double yield = whole ? yieldPoint().displacement : capacity_->curve.yield.curvature;
    longestStep_ = std::max(yield / stepsToYield, 1e-4 * travel_);
    const FibreForces elastic = chain_.section().forces(chain_.section().memberStart(), {});
    double flexibility = chain_.loading().shearFlexibility;
    for (const FibreChain::Link& link : chain_.links())
        flexibility += link.length * link.arm * link.arm / elastic.bendingStiffness;
    initialStiffness_ = 1 / flexibility;
    if (whole && options.failures) failure_ = std::make_shared<const FailureModel>(*capacity_, chain_, constants);
}

ForceState FibreColumn::yieldPoint() const {
    const double force = capacity_->curve.yield.moment / capacity_->hinge.height;
    return {capacity_->yield.displacement + supports_.flexibility * force, force};
}

Measure FibreColumn::measured(double displacement) const {
    return {displacement, extent_ == Extent::Member ? Quantity::Displacement : Quantity::Curvature};
}

void FibreColumn::record(FibreTrace& trace) const {
    trace.displacement.push_back(displacement());
    trace.force.push_back(force());
    trace.curvature.push_back(baseCurvature());
    trace.moment.push_back(baseMoment());
    if (trace.events.size() != events_.size()) trace.events = events_;
}

void FibreColumn::note(FibreEventKind kind) {
    if (std::ranges::find(events_, kind, &FibreEvent::kind) == events_.end())
        events_.push_back({kind, {displacement(), force()}});
}

void FibreColumn::noteEvents() {
    const FibreSection& section = chain_.section();
    const SectionMemory& base = chain_.links().front().memory;
    const SectionWear& wear = chain_.baseWear();
    const auto spalled = [&](std::size_t layer) {
        return laneOf(base.cover, &ConcreteBlock::greatestStrain, layer) > capacity_->section.cover.spallingStart();
    };
    if (!base.cover.empty() && (spalled(0) || spalled(section.cover.fibres.size() - 1))) note(FibreEventKind::Spalling);
    if (failure_->lapSlips(sway_)) note(FibreEventKind::LapSlip);
    if (chain_.sliding()) note(FibreEventKind::ShearFailure);
    if (wear.buckled > 0 && !base.bars.empty()) note(FibreEventKind::BarBuckling);
    if (wear.core < 1) note(FibreEventKind::HoopFracture);
    if (base.bars.empty()) return;
    const auto broken = [&](std::size_t level) { return laneOf(base.bars, &SteelBlock::broken, level) != 0; };
    if (broken(0) || broken(section.bars.fibres.size() - 1) ||
        section.barDamage(section.bars.fibres.front().y, wear.broken) > 0.5)
        note(FibreEventKind::BarFracture);
}

std::optional<FibrePoint> FibreColumn::lookAhead(double displacement) {
    if (!(std::abs(displacement) <= travel_)) return std::nullopt;
    const double own = displacement - supports_.flexibility * chain_.force();
    swayAhead_ = failure_ ? failure_->after(sway_, own) : sway_;
    if (failure_ && failure_->losesAxialLoad(swayAhead_)) return std::nullopt;
    if (!chain_.attempt(displacement, failure_ ? std::optional(failure_->wear(swayAhead_, own)) : std::nullopt))
        return std::nullopt;
    const double resistance = chain_.attemptedForce();
    return FibrePoint{displacement, resistance - geometricStiffness_ * displacement,
                      alignment() * chain_.attemptedCurvature(), resistance * chain_.links().front().arm / alignment(),
                      chain_.attemptedStiffness() - geometricStiffness_};
}

void FibreColumn::goAhead() {
    const ForceState before{displacement(), force()};
    chain_.accept();
    work_ += (before.force + force()) / 2 * (displacement() - before.displacement);
    sway_ = swayAhead_;
    if (failure_) noteEvents();
}

bool FibreColumn::stepTo(double displacement, FibreTrace* trace, int cuts) {
    const double from = chain_.displacement();
    if (displacement == from) return true;
    if (!lookAhead(displacement)) {
        return cuts < chain::mostStepCuts && stepTo((from + displacement) / 2, trace, cuts + 1) &&
               stepTo(displacement, trace, cuts + 1);
    }
    goAhead();
    if (trace != nullptr) record(*trace);
    return true;
}

bool FibreColumn::moveTo(double displacement, FibreTrace* trace) {
    if (!std::isfinite(displacement)) throw InputError(msg("A value is needed."), "path");
    stopReason_.reset();
    const double from = chain_.displacement();
    const double to = std::clamp(displacement, -travel_, travel_);
    const double longest = sway_.stepAfter(longestStep_);  // only a column with failures keeps its sway
    const double steps = std::ceil(std::abs(to - from) / longest * (1 - 1e-9));
    for (int i = 1; i <= steps; ++i) {
        if (!stepTo(std::lerp(from, to, i / steps), trace, 0)) {
            stopReason_ =
                msg("At %1 the crushed section can no longer carry its axial load.", measured(chain_.displacement()));
            if (failure_) note(FibreEventKind::AxialFailure);
            if (trace != nullptr) trace->events = events_;
            return false;
        }
    }
    if (to != displacement) stopReason_ = msg("The fibre model ends at %1, far past any real column.", measured(to));
    return to == displacement;
}

Unloaded FibreColumn::unloaded() const {
    FibreColumn released = *this;
    const double sense = force() > 0 ? -1 : 1;
    const double negligible = 1e-9 * chain_.loading().momentScale / chain_.links().front().arm;
    while (std::abs(released.force()) > negligible) {
        const ForceState before{released.displacement(), released.force()};
        const double workBefore = released.work();
        if (!released.moveTo(before.displacement + sense * longestStep_ / 2)) break;
        if (sense * released.force() < 0) continue;
        const double rest =
            (released.displacement() - before.displacement) * before.force / (before.force - released.force());
        return {before.displacement + rest, work_ - workBefore - before.force * rest / 2};
    }
    return {released.displacement(), work_ - released.work()};
}

FibreStates FibreColumn::baseFibres() const {
    return fibreStatesOf(capacity_->section, chain_.section(), chain_.station(0));
}

}  // namespace cimbra
