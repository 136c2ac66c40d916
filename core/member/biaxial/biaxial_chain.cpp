#include "core/member/biaxial/biaxial_chain.h"

#include <Eigen/Eigenvalues>
#include <utility>

#include "core/base/error.h"
#include "core/member/fibre/chain_limits.h"

namespace cimbra {
namespace {

/// The inverse of the tangent, with each principal stiffness raised to at least `least`.
Eigen::Matrix3d positiveInverse(const Eigen::Matrix3d& tangent, double least) {
    const Eigen::Matrix3d above = tangent - least * Eigen::Matrix3d::Identity();
    if (above(0, 0) > 0 && above.topLeftCorner<2, 2>().determinant() > 0 && above.determinant() > 0)
        return tangent.inverse();
    Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d> principal;
    principal.computeDirect(tangent);
    const Eigen::Matrix3d& axes = principal.eigenvectors();
    return axes * principal.eigenvalues().cwiseMax(least).cwiseInverse().asDiagonal() * axes.transpose();
}

FibreSectionState gridStart(const FibreSection& laws, const FibreGrid& grid, SectionMemory::Place place) {
    const auto start = [](const auto& set, const std::vector<GridFibre>& fibres) {
        return std::vector(fibres.size(), set.law.start());
    };
    if (place == SectionMemory::Place::Footing)
        return FootingSectionState{start(laws.anchoredBars, grid.bars), start(laws.tendons, grid.tendons)};
    return MemberSectionState{start(laws.cover, grid.cover), start(laws.core, grid.core), start(laws.bars, grid.bars),
                              start(laws.tendons, grid.tendons)};
}

bool wearFibresAlike(const std::array<SectionWear, 2>& one, const std::array<SectionWear, 2>& other) {
    return wearsFibresAlike(one[0], other[0]) && wearsFibresAlike(one[1], other[1]);
}

}  // namespace

ChainWear unworn(double shearFlexibility) {
    return {{}, {.flexibility = shearFlexibility, .strength = 1e30}};
}

BiaxialChain::BiaxialChain(FibreGrid grid, LayeredChains layered, std::array<Cantilevers, 2> cantilevers)
    : layered_{layered[0]->section(), layered[1]->section()},
      section_(layered_[0], std::move(grid)),
      reach_(layered_[0].reach),
      forceScale_(std::min(layered[0]->loading().momentScale, layered[1]->loading().momentScale) / reach_) {
    placeStations(layered, cantilevers);
    evaluate(stations_.front());
    elastic_ = stations_.front().trial.tangent.diagonal();
    for (Station& station : stations_) {
        evaluate(station);
        station.now = station.trial;
    }
    // With next to no shear stiffness the top is free, and an unsymmetric section leans as it will.
    if (!attempt(Eigen::Vector2d::Zero(), layered[0]->loading().axialLoad, {unworn(1), unworn(1)}))
        throw NoSolution(msg("The fibre section cannot carry the axial load."), "axial_load");
    accept();
    lean_ = -stretch_;
    stretch_.setZero();
}

void BiaxialChain::placeStations(LayeredChains layered, std::array<Cantilevers, 2> cantilevers) {
    const std::size_t lead = cantilevers[1].count > cantilevers[0].count ? 1 : 0;
    const Cantilevers own = cantilevers.at(lead);
    const Cantilevers other = cantilevers.at(1 - lead);
    const std::vector<FibreChain::Link>& links = layered.at(lead)->links();
    for (const FibreChain::Link& link : links) {
        const double share = link.arm / links.front().arm;
        const bool hinge = &link == &links.front();
        const auto add = [&](double length, double otherArm, bool otherHinge) {
            Station station{length,
                            Eigen::Vector2d::Constant(otherArm / reach_),
                            {otherHinge, otherHinge},
                            section_.memoryOf(gridStart(layered_[0], section_.grid(), link.memory.place))};
            station.arm(static_cast<Eigen::Index>(lead)) = share * own.span / reach_;
            station.wears.at(lead) = hinge;
            stations_.push_back(std::move(station));
        };
        if (own.count == other.count) {
            add(link.length, share * other.span, hinge);
        } else {
            // Bent double one way only, its lower and upper halves differ.
            add(link.length / 2, other.span - (1 - share) * own.span, hinge);
            add(link.length / 2, other.span - (1 + share) * own.span, false);
        }
    }
}

void BiaxialChain::evaluate(Station& station) const {
    State& state = station.trial;
    const double shrink = 1 / reach_;
    const auto [f, k] =
        section_.forces(station.memory, {state.strain(0), shrink * state.strain(1), shrink * state.strain(2)});
    const double square = shrink * shrink;
    state.force << f[0], shrink * f[1], shrink * f[2];
    state.tangent << k[0], shrink * k[1], shrink * k[3], shrink * k[1], square * k[2], square * k[4], shrink * k[3],
        square * k[4], square * k[5];
    state.flexibility = positiveInverse(state.tangent, chain::leastStiffness * elastic_.minCoeff());
}

void BiaxialChain::startTrial(Station& station, const std::array<ChainWear, 2>& wear) {
    const std::array<SectionWear, 2> tried = station.trial.wear;
    station.trial = station.now;
    station.leeway = 0;
    if (!station.wears[0] && !station.wears[1]) return;
    std::array<SectionWear, 2>& own = station.trial.wear;
    for (const std::size_t way : {0U, 1U}) own.at(way) = station.wears.at(way) ? wear.at(way).base : SectionWear{};
    if (!wearFibresAlike(own, tried)) {
        const SectionWear worst{.core = std::min(own[0].core, own[1].core),
                                .buckled = std::max(own[0].buckled, own[1].buckled)};
        wearFibres(station.memory, section_.grid().bars, worst, [&](Point at, double stress) {
            const double along = barShare(layered_[0], at.y, stress, own[0]);
            const double across = barShare(layered_[1], at.x, stress, own[1]);
            return std::abs(along - 1) >= std::abs(across - 1) ? along : across;
        });
    }
    if (!wearFibresAlike(own, station.now.wear)) evaluate(station);
}

bool BiaxialChain::attempt(const Eigen::Vector2d& displacement, double axialLoad,
                           const std::array<ChainWear, 2>& wear) {
    axialLoad_ = axialLoad;
    shear_ = {wear[0].shear, wear[1].shear};
    const Eigen::Vector2d limit = shearLimits();
    // A hair within the limit, so that a spring that slid can also unload.
    trialStretch_ = (1 - 1e-9) * stretch_.cwiseMin(limit).cwiseMax(-limit);
    for (Station& station : stations_) startTrial(station, wear);
    return solve(displacement + lean_);
}

void BiaxialChain::accept() {
    const double shrink = 1 / reach_;
    for (Station& station : stations_) {
        station.now = station.trial;
        const Eigen::Vector3d& strain = station.now.strain;
        section_.commit(station.memory, {strain(0), shrink * strain(1), shrink * strain(2)});
    }
    const Eigen::Vector2d limit = shearLimits();
    stretch_ = trialStretch_.cwiseMin(limit).cwiseMax(-limit);
    slide_ += trialStretch_ - stretch_;
}

bool BiaxialChain::hasBrokenBar() const {
    return std::ranges::any_of(stations_, [](const Station& station) {
        return std::ranges::any_of(station.memory.bars,
                                   [](const SteelBlock& block) { return std::ranges::max(block.broken) > 0; });
    });
}

bool BiaxialChain::solve(const Eigen::Vector2d& displacement) {
    bool compatible = false;
    for (int iteration = 0; iteration < chain::mostIterations; ++iteration) {
        findMoves(displacement);
        if (compatible && balanced()) return true;
        double longest = chain::longestStrainMove;
        for (const Station& station : stations_) {
            const double axial = station.trial.strain(0);
            if (!(axial > -3 * chain::crushedAxially && axial < chain::crushedAxially)) return false;
            longest = std::max(longest, station.move.lpNorm<1>());
        }
        for (Station& station : stations_) station.move *= chain::longestStrainMove / longest;
        stretchMove_ *= chain::longestStrainMove / longest;
        compatible ? searchLine() : advance(1);
        compatible = compatible || longest == chain::longestStrainMove;
    }
    return false;
}

void BiaxialChain::findMoves(const Eigen::Vector2d& displacement) {
    Eigen::Vector2d shear, shearFlexibility;
    for (const std::size_t way : {0U, 1U}) {
        const auto i = static_cast<Eigen::Index>(way);
        const MaterialResponse response = shear_.at(way).at(trialStretch_(i));
        shear(i) = response.stress;
        shearFlexibility(i) = shear_.at(way).flexibilityAt(response);
    }
    Eigen::Vector2d gap = displacement - slide_ - trialStretch_ + shearFlexibility.cwiseProduct(shear);
    Eigen::Matrix2d flexibility = shearFlexibility.asDiagonal();
    for (Station& station : stations_) {
        const State& state = station.trial;
        station.move = -(state.flexibility * excess(station, Eigen::Vector2d::Zero()));
        gap -= station.length * station.arm.cwiseProduct((state.strain + station.move).tail<2>());
        flexibility += (station.length * station.arm * station.arm.transpose())
                           .cwiseProduct(state.flexibility.bottomRightCorner<2, 2>());
    }
    trialStiffness_ = flexibility.inverse();
    trialForce_ = trialStiffness_ * gap;
    stretchMove_ = shearFlexibility.cwiseProduct(trialForce_ - shear);
    for (Station& station : stations_)
        station.move += station.trial.flexibility.rightCols<2>() * station.arm.cwiseProduct(trialForce_);
}

void BiaxialChain::advance(double share) {
    trialStretch_ += share * stretchMove_;
    for (Station& station : stations_) {
        const Eigen::Vector3d move = share * station.move;
        station.trial.strain += move;
        station.leeway -= move.cwiseAbs().dot(elastic_);
        if (station.leeway > 0) {
            station.trial.force += station.trial.tangent * move;
            continue;
        }
        evaluate(station);
        // A hinge sets the force, and is always exact. The other sections only add a little displacement.
        if (!station.wears[0] && !station.wears[1]) station.leeway = chain::tangentLeeway * forceScale_;
    }
}

void BiaxialChain::searchLine() {
    const double atStart = slope();
    advance(1);
    Point low{0, atStart};
    Point here{1, slope()};
    if (atStart >= 0 || here.y <= -0.5 * atStart) return;
    Point high = here;
    for (int i = 0; i < 12 && std::abs(here.y) > -0.5 * atStart; ++i) {
        const double next = std::lerp(low.x, high.x, std::clamp(low.y / (low.y - high.y), 0.1, 0.9));
        advance(next - here.x);
        here = {next, slope()};
        (here.y < 0 ? low : high) = here;
    }
}

Eigen::Vector3d BiaxialChain::excess(const Station& station, const Eigen::Vector2d& force) const {
    const std::array<SectionWear, 2>& wear = station.trial.wear;
    return station.trial.force - Eigen::Vector3d(axialLoad_, station.arm(0) * force(0) - wear[0].friction / reach_,
                                                 station.arm(1) * force(1) - wear[1].friction / reach_);
}

Eigen::Vector2d BiaxialChain::shearExcess() const {
    return Eigen::Vector2d(shear_[0].at(trialStretch_(0)).stress, shear_[1].at(trialStretch_(1)).stress) - trialForce_;
}

double BiaxialChain::slope() const {
    double sum = shearExcess().dot(stretchMove_);
    for (const Station& station : stations_) sum += station.length * excess(station, trialForce_).dot(station.move);
    return sum;
}

bool BiaxialChain::balanced() const {
    const double allowed = chain::tolerance * forceScale_;
    return std::ranges::all_of(
               stations_,
               [&](const Station& station) { return excess(station, trialForce_).lpNorm<1>() <= allowed; }) &&
           shearExcess().cwiseAbs().dot(stations_.front().arm) <= allowed;
}

}  // namespace cimbra
