#include "core/member/fibre/fibre_chain.h"

#include <utility>
#include "core/base/error.h"
#include "core/member/fibre/bar_share.h"
#include "core/member/fibre/chain_limits.h"

namespace cimbra {

FibreChain::FibreChain(std::shared_ptr<const FibreSection> section, const std::vector<FibreStation>& stations,
                       Loading loading)
    : section_(std::move(section)),
      lanes_(std::make_shared<const LaneSection>(*section_)),
      trials_(stations.size()),
      loading_(loading),
      elastic_(section_->forces(section_->memberStart(), {})) {
    for (const FibreStation& station : stations)
        links_.push_back({station.length, station.arm, lanes_->memoryOf(station.state), station.plane});
    for (std::size_t i = 0; i < links_.size(); ++i) links_[i].forces = forcesAt(i, {});
    // With no shear stiffness the top is free, and an unsymmetric section leans as it will.
    loading_.shearFlexibility = 1e30;
    if (!step(0)) throw NoSolution(msg("The fibre section cannot carry the axial load."), "axial_load");
    loading_ = loading;
    force_ = 0;
    for (const Link& link : links_) lean_ += link.length * link.arm * link.plane.curvature;
}

FibreStation FibreChain::station(std::size_t index) const {
    const Link& link = links_.at(index);
    FibreStation station{link.length, link.arm, lanes_->stateOf(link.memory), link.plane, link.forces};
    if (auto* member = std::get_if<MemberSectionState>(&station.state); member != nullptr && index == 0)
        member->wear = wear_;
    return station;
}

const std::vector<FibreStation>& FibreChain::stations() const {
    const std::lock_guard lock(view_.mutex);
    while (view_.stations.size() < links_.size()) view_.stations.push_back(station(view_.stations.size()));
    return view_.stations;
}

bool FibreChain::step(double displacement) {
    if (!attempt(displacement, std::nullopt)) return false;
    accept();
    return true;
}

bool FibreChain::step(double displacement, const ChainWear& wear) {
    if (!attempt(displacement, wear)) return false;
    accept();
    return true;
}

void FibreChain::wearBase(const SectionWear& wear) {
    if (wearsFibresAlike(std::exchange(trialWear_, wear), wear)) return;
    wearFibres(links_.front().memory, lanes_->grid().bars, wear,
               [&](Point at, double stress) { return barShare(*section_, at.y, stress, wear); });
}

FibreForces FibreChain::forcesAt(std::size_t link, StrainPlane plane) {
    const auto [force, tangent] = lanes_->forces(links_[link].memory, {plane.axial, plane.curvature, 0});
    return {{force[0], force[1] + (link == 0 ? trialWear_.friction : 0), tangent[0], tangent[1]}, tangent[2]};
}

bool FibreChain::attempt(double displacement, const std::optional<ChainWear>& wear) {
    wearBase(wear ? wear->base : wear_);
    trialShear_ = wear ? wear->shear : shear_;
    trialDisplacement_ = displacement;
    for (std::size_t i = 0; i < links_.size(); ++i) trials_[i] = {links_[i].plane, links_[i].forces};
    Trial& base = trials_.front();
    base.forces.moment += trialWear_.friction - wear_.friction;
    if (!wearsFibresAlike(wear_, trialWear_)) base.forces = forcesAt(0, base.plane);
    return solve(displacement + lean_);
}

void FibreChain::accept() {
    for (std::size_t i = 0; i < links_.size(); ++i) {
        Link& link = links_[i];
        link.plane = trials_[i].plane;
        link.forces = trials_[i].forces;
        lanes_->commit(link.memory, {link.plane.axial, link.plane.curvature, 0});
    }
    wear_ = trialWear_;
    shear_ = trialShear_;
    if (shear_) {
        stretch_ = std::clamp(trialStretch_, -shear_->limit(), shear_->limit());
        sliding_ = stretch_ != trialStretch_;
        slide_ += trialStretch_ - stretch_;
    }
    displacement_ = trialDisplacement_;
    force_ = trialForce_;
    for (std::size_t i = 0; i < view_.stations.size(); ++i) view_.stations[i] = station(i);
}

bool FibreChain::solve(double displacement) {
    // A hair within the limit, so that a spring that slid can also unload.
    if (trialShear_) trialStretch_ = (1 - 1e-9) * std::clamp(stretch_, -trialShear_->limit(), trialShear_->limit());
    bool compatible = false;
    for (int iteration = 0; iteration < chain::mostIterations; ++iteration) {
        const double force = newtonMoves(displacement);
        if (compatible && balanced(force)) {
            trialForce_ = force;
            return true;
        }
        double longest = 0;
        for (const Trial& trial : trials_) {
            if (!(trial.plane.axial < chain::crushedAxially)) return false;
            longest = std::max(longest, std::abs(trial.move.axial) + std::abs(trial.move.curvature) * section_->reach);
        }
        const double share = std::min(1.0, chain::longestStrainMove / longest);
        for (Trial& trial : trials_) trial.move = {share * trial.move.axial, share * trial.move.curvature};
        stretchMove_ *= share;
        if (compatible) {
            searchLine(force);
        } else {
            advance(1);
            compatible = share == 1;
        }
    }
    return false;
}

double FibreChain::newtonMoves(double displacement) {
    double gap = displacement;
    double flexibility = loading_.shearFlexibility;
    const MaterialResponse shear = trialShear_ ? trialShear_->at(trialStretch_) : MaterialResponse{};
    if (trialShear_) {
        flexibility = trialShear_->flexibilityAt(shear);
        gap -= slide_ + trialStretch_ - flexibility * shear.stress;
    }
    const double shearFlexibility = flexibility;
    for (std::size_t i = 0; i < links_.size(); ++i) {
        const Link& link = links_[i];
        Trial& trial = trials_[i];
        const FibreForces& now = trial.forces;
        const double axial = std::max(now.axialStiffness, chain::leastStiffness * elastic_.axialStiffness);
        const double centre = std::clamp(now.coupling / axial, -2 * section_->reach, 2 * section_->reach);
        const double bending =
            std::max(now.bendingStiffness - centre * now.coupling, chain::leastStiffness * elastic_.bendingStiffness);
        const double unbalanced = loading_.axialLoad - now.axial;
        const double curvature = -(now.moment + centre * unbalanced) / bending;
        const double perForce = link.arm / bending;
        trial.move = {unbalanced / axial - centre * curvature, curvature};
        trial.perForce = {-centre * perForce, perForce};
        gap -= link.length * link.arm * (trial.plane.curvature + curvature);
        flexibility += link.length * link.arm * perForce;
    }
    trialStiffness_ = 1 / flexibility;
    const double force = gap * trialStiffness_;
    if (trialShear_) stretchMove_ = (force - shear.stress) * shearFlexibility;
    for (Trial& trial : trials_) {
        trial.move.axial += force * trial.perForce.axial;
        trial.move.curvature += force * trial.perForce.curvature;
    }
    return force;
}

void FibreChain::advance(double share) {
    trialStretch_ += share * stretchMove_;
    for (std::size_t i = 0; i < links_.size(); ++i) {
        Trial& trial = trials_[i];
        const StrainPlane move{share * trial.move.axial, share * trial.move.curvature};
        trial.plane = {trial.plane.axial + move.axial, trial.plane.curvature + move.curvature};
        trial.leeway -= std::abs(move.axial) * elastic_.axialStiffness * section_->reach +
                        std::abs(move.curvature) * elastic_.bendingStiffness;
        FibreForces& forces = trial.forces;
        if (trial.leeway > 0) {
            forces.axial += forces.axialStiffness * move.axial + forces.coupling * move.curvature;
            forces.moment += forces.coupling * move.axial + forces.bendingStiffness * move.curvature;
            continue;
        }
        forces = forcesAt(i, trial.plane);
        // The base sets the force, and is always exact. The sections above it only add a little displacement.
        if (links_[i].arm < links_.front().arm) trial.leeway = chain::tangentLeeway * loading_.momentScale;
    }
}

void FibreChain::searchLine(double force) {
    const double atStart = slope(force);
    double low = 0, atLow = atStart;
    advance(1);
    double here = 1, atHere = slope(force);
    if (atStart >= 0 || atHere <= -0.5 * atStart) return;
    double high = 1, atHigh = atHere;
    for (int i = 0; i < 12 && std::abs(atHere) > -0.5 * atStart; ++i) {
        const double next = std::lerp(low, high, std::clamp(atLow / (atLow - atHigh), 0.1, 0.9));
        advance(next - here);
        here = next;
        atHere = slope(force);
        (atHere < 0 ? low : high) = here;
        (atHere < 0 ? atLow : atHigh) = atHere;
    }
}

double FibreChain::slope(double force) const {
    double sum = trialShear_ ? (trialShear_->at(trialStretch_).stress - force) * stretchMove_ : 0;
    for (std::size_t i = 0; i < links_.size(); ++i) {
        const Trial& trial = trials_[i];
        sum += links_[i].length * ((trial.forces.axial - loading_.axialLoad) * trial.move.axial +
                                   (trial.forces.moment - force * links_[i].arm) * trial.move.curvature);
    }
    return sum;
}

bool FibreChain::balanced(double force) const {
    const double allowed = chain::tolerance * loading_.momentScale;
    if (trialShear_ && !(std::abs(trialShear_->at(trialStretch_).stress - force) * links_.front().arm <= allowed))
        return false;
    for (std::size_t i = 0; i < links_.size(); ++i) {
        const FibreForces& now = trials_[i].forces;
        const double error =
            std::abs(now.axial - loading_.axialLoad) * section_->reach + std::abs(now.moment - force * links_[i].arm);
        if (!(error <= allowed)) return false;
    }
    return true;
}

}  // namespace cimbra
