// The elastic model is integrated by Newmark's average acceleration. What a pier's hysteresis and the backfill differ
// from it acts as a load, found by iteration, so that the matrices are factored once.
#include "core/bridge/bridge_history.h"

#include <numbers>

#include "core/base/error.h"
#include "core/bridge/fibre_top.h"
#include "core/bridge/plane_model.h"
#include "core/member/biaxial/pair_spring.h"
#include "core/member/fibre/settling.h"

namespace cimbra {
namespace {

class PlaneHistory {
public:
    PlaneHistory(const BridgeModel& model, BentDirection way, double period, double step)
        : plane_(model, way, historyMesh),
          step_(step),
          mass_(plane_.inertia.transpose() * plane_.inertia),
          driven_(plane_.inertia.transpose() * plane_.influence),
          displacement_(Eigen::VectorXd::Zero(driven_.size())),
          velocity_(displacement_),
          inertial_(displacement_) {
        loads.setZero(plane_.probes.rows());
        const double low = 2 * std::numbers::pi / period;
        const double high = 5 * low;
        const PlaneModel::Matrix damping = 2 * nominalDamping / (low + high) * (low * high * mass_ + plane_.stiffness);
        dynamic_ = 4 / (step * step) * mass_ + 2 / step * damping;
        PlaneModel::factor(solver_, plane_.stiffness + dynamic_);
    }

    /// The equation of the step is the sum of the equilibria at its two ends.
    void begin(double ground) {
        ground_ = ground;
        known_ = inertial_ - ground * driven_ + 4 / step_ * (mass_ * velocity_) + dynamic_ * displacement_;
    }

    void solve() {
        trial_ = solver_.solve(known_ + plane_.probes.transpose() * loads);
        probes = plane_.probes * trial_;
    }

    void commit() {
        velocity_ = 2 / step_ * (trial_ - displacement_) - velocity_;
        displacement_.swap(trial_);
        inertial_ = plane_.probes.transpose() * loads - ground_ * driven_ - plane_.stiffness * displacement_;
    }

    Eigen::VectorXd loads;  ///< at the probes that are displacements
    Eigen::VectorXd probes;

private:
    PlaneModel plane_;
    double step_;
    PlaneModel::Matrix mass_;
    Eigen::VectorXd driven_;
    PlaneModel::Matrix dynamic_;
    PlaneModel::Solver solver_;
    Eigen::VectorXd displacement_, velocity_;
    Eigen::VectorXd inertial_;  ///< the forces of mass and damping
    Eigen::VectorXd known_, trial_;
    double ground_ = 0;
};

struct YieldingPier {
    PairSpring spring;
    Point elastic;  ///< the stiffness that the elastic model already has
    Point geometric;
    Point strength;
    Point limit;
    bool slides;
    PairSpring trial = spring;
    Point place = {}, force = {}, trialForce = {};
    double energy = 0;  ///< the work, over strength times yield displacement
    OrbitTracer tracer = {};
    std::optional<FibreTop> fibres = {};  ///< in place of the springs

    /// Returns the load that makes the elastic pier into this one.
    Point loadAt(Point to, Coupling coupling) {
        const Point moved{slides ? 0 : to.x, to.y};
        if (fibres) {
            trialForce = fibres->forceAt(moved);
            if (slides) trialForce.x = 0;
        } else {
            trial = spring;
            trialForce = coupling == Coupling::Together ? trial.moveTo(moved) : trial.moveApartTo(moved);
        }
        return {(elastic.x + geometric.x) * moved.x - trialForce.x, (elastic.y + geometric.y) * moved.y - trialForce.y};
    }

    /// Returns false if its fibres can no longer carry their load.
    bool commit(Point to) {
        std::swap(spring, trial);
        energy += (force.x + trialForce.x) / 2 * (to.x - place.x) * elastic.x / (strength.x * strength.x) +
                  (force.y + trialForce.y) / 2 * (to.y - place.y) * elastic.y / (strength.y * strength.y);
        force = trialForce;
        place = to;
        tracer.add(to);
        return !fibres || fibres->follow({slides ? 0 : to.x, to.y});
    }
};

YieldingPier yieldingPierOf(const PierModel& pier, const PierShare& share, const BothWays<Oscillator>& column) {
    BothWays<Spring> springs;
    BothWays<double> geometric;
    for (const BentDirection way : bentDirections) {
        const Oscillator& oscillator = column[way];
        const Spring one = oscillator.spring();
        const double uncracked = oscillator.yieldDisplacement() / one.yieldDisplacement();
        springs[way] = {uncracked * share.heldStiffness[way], pier.count * one.strength};
        geometric[way] = pier.count * oscillator.stability * one.stiffness;
    }
    const auto limit = [&](BentDirection way) { return std::min(column[way].collapseDisplacement(), pier.height); };
    return {PairSpring(Stepper(column.along.rule, springs.along), Stepper(column.across.rule, springs.across)),
            {share.heldStiffness.along, share.heldStiffness.across},
            {geometric.along, geometric.across},
            {springs.along.strength, springs.across.strength},
            {limit(BentDirection::Along), limit(BentDirection::Across)},
            pier.slides(BentDirection::Along)};
}

class BridgeShaker {
public:
    BridgeShaker(const BridgeModel& model, const PierOscillators& columns, const PierFibres& fibres,
                 BothWays<double> periods, double step, Coupling coupling, double refinement)
        : along_(model, BentDirection::Along, periods.along, step),
          across_(model, BentDirection::Across, periods.across, step),
          backfill_(model.layout.abutments.backfill),
          coupling_(coupling),
          before_{across_.loads, along_.loads} {
        for (std::size_t i = 0; i < model.piers.size(); ++i) {
            piers_.push_back(yieldingPierOf(model.piers[i], model.shares[i], columns[i]));
            if (i < fibres.size() && fibres[i])
                piers_.back().fibres.emplace(*fibres[i], model.piers[i].count, model.shares[i].heldStiffness, coupling,
                                             refinement);
        }
        if (backfill_) gaps_.fill(backfill_->gap);
        history_.decks.resize(piers_.size());
    }

    /// Returns false once a pier has collapsed.
    bool advance(Point ground) {
        constexpr int mostIterations = 200;
        along_.begin(ground.x);
        across_.begin(ground.y);
        for (const BentDirection way : bentDirections) {
            Eigen::VectorXd& loads = (way == BentDirection::Along ? along_ : across_).loads;
            before_[way] = 2 * loads - before_[way];
            loads.swap(before_[way]);
        }
        for (int iteration = 0;; ++iteration) {
            along_.solve();
            across_.solve();
            if (settleLoads(iteration)) break;
            if (iteration == mostIterations) throw NoSolution(msg("The time history of the bridge does not converge."));
        }
        along_.commit();
        across_.commit();
        return commitYielding();
    }

    void addTo(SwayTrack& track) const {
        for (std::size_t i = 0; i < track.tops.size(); ++i) track.tops[i].push_back(top(i));
    }

    [[nodiscard]] std::vector<FibreEventKind> failures() const {
        std::vector<FibreEventKind> all;
        for (const YieldingPier& pier : piers_) {
            if (pier.fibres) std::ranges::copy(pier.fibres->failures(), std::back_inserter(all));
        }
        return all;
    }

    BridgeHistory finish(const Record& label, std::optional<double> collapseTime) {
        for (YieldingPier& pier : piers_) {
            // Apart, the sum over two earthquakes overstates the wear, which is on the safe side.
            history_.tops.push_back({label, coupling_, pier.tracer.finish(), std::max(0.0, pier.energy), collapseTime});
            if (pier.fibres) history_.tops.back().damage = pier.fibres->damage();
        }
        return std::move(history_);
    }

private:
    [[nodiscard]] static Eigen::Index row(std::size_t pier, Probe probe) {
        return static_cast<Eigen::Index>(probeOf(pier, probe));
    }
    [[nodiscard]] Point top(std::size_t pier) const {
        return {along_.probes(row(pier, Probe::Top)), across_.probes(row(pier, Probe::Top))};
    }
    /// Into the soil, at the first abutment (0) or the last (1).
    [[nodiscard]] double push(std::size_t end) const { return end == 0 ? -along_.probes(0) : along_.probes(1); }

    /// Returns whether the loads that were solved with are those that the displacements ask for.
    bool settleLoads(int iteration) {
        bool settled = true;
        const auto update = [&](double& load, double wanted, double strength, double share = 1) {
            if (std::abs(wanted - load) <= 1e-3 * strength) return;
            load = std::lerp(load, wanted, share);
            settled = false;
        };
        for (std::size_t i = 0; i < piers_.size(); ++i) {
            const Point load = piers_[i].loadAt(top(i), coupling_);
            // Uncracked fibres are several times as stiff as the elastic model, so a light top may overshoot.
            const double share = piers_[i].fibres && iteration > 1 ? 1.0 / std::min(iteration, 6) : 1;
            update(along_.loads(row(i, Probe::Top)), load.x, piers_[i].strength.x, share);
            update(across_.loads(row(i, Probe::Top)), load.y, piers_[i].strength.y, share);
        }
        for (std::size_t end = 0; backfill_ && end < gaps_.size(); ++end) {
            const double force =
                std::clamp(backfill_->stiffness() * (push(end) - gaps_.at(end)), 0.0, backfill_->strength());
            update(along_.loads(static_cast<Eigen::Index>(end)), end == 0 ? force : -force, backfill_->strength());
        }
        return settled;
    }

    bool commitYielding() {
        bool standing = true;
        for (std::size_t i = 0; i < piers_.size(); ++i) {
            const Point to = top(i);
            standing = piers_[i].commit(to) && standing;
            const Point used{std::abs(to.x) / piers_[i].limit.x, std::abs(to.y) / piers_[i].limit.y};
            standing = standing && (coupling_ == Coupling::Together ? used.x * used.x + used.y * used.y
                                                                    : std::max(used.x, used.y)) < 1;
            history_.decks[i] = std::max(history_.decks[i], std::abs(along_.probes(row(i, Probe::Deck))));
        }
        for (std::size_t end = 0; end < gaps_.size(); ++end) {
            history_.ends = std::max(history_.ends, std::abs(push(end)));
            if (backfill_)
                gaps_.at(end) = std::max(gaps_.at(end), push(end) - backfill_->strength() / backfill_->stiffness());
        }
        return standing;
    }

    PlaneHistory along_, across_;
    std::optional<Backfill> backfill_;
    Coupling coupling_;
    BothWays<Eigen::VectorXd> before_;  ///< the loads of the step before, from which the next are foreseen
    std::vector<YieldingPier> piers_;
    std::array<double, 2> gaps_ = {};
    BridgeHistory history_;
};

}  // namespace

BridgeHistory shakeBridge(const BridgeModel& model, const PierOscillators& columns, BothWays<double> periods,
                          const GroundMotion& ground, Coupling coupling, const Progress& progress) {
    return shakeBridge(model, columns, {}, periods, ground, coupling, progress);
}

BridgeHistory shakeBridge(const BridgeModel& model, const PierOscillators& columns, const PierFibres& fibres,
                          BothWays<double> periods, const GroundMotion& ground, Coupling coupling,
                          const Progress& progress, double refinement) {
    const bool hasFibres = std::ranges::any_of(fibres, [](const auto& each) { return each != nullptr; });
    const double shortest = std::min(periods.along, periods.across);
    const double sample = ground.timeStep();
    const double longestStep = std::clamp(shortest / 60, 0.002, 0.02);
    BridgeHistory history;
    const auto run = [&](double times, SwayTrack& track, const Progress& share) {
        const double substeps = std::ceil(times * std::max(1.0, sample / longestStep) - 1e-9);
        const double step = sample / substeps;
        const double steps = (ground.duration() + 2 * std::max(periods.along, periods.across)) / step;
        checkStepCount(shortest, 20 * steps * static_cast<double>(model.piers.size() + 1));
        BridgeShaker shaker(model, columns, fibres, periods, step, coupling, times);
        std::optional<double> collapseTime;
        for (std::size_t n = 1; n <= static_cast<std::size_t>(steps) && !collapseTime && !track.full(); ++n) {
            const double time = static_cast<double>(n) * step;
            if (!shaker.advance({ground.along.at(time), ground.across.at(time)})) collapseTime = time;
            if (n % static_cast<std::size_t>(substeps) == 0) shaker.addTo(track);
            if (n % 64 == 0) share.update(static_cast<double>(n) / steps);
        }
        track.collapsed = collapseTime.has_value();
        track.events = shaker.failures();
        if (track.wanted) return;
        history = shaker.finish(coupling == Coupling::Together ? ground.label() : GroundMotion{ground.along}.label(),
                                collapseTime);
    };
    if (!hasFibres) {
        SwayTrack none;
        run(refinement, none, progress);
        return history;
    }
    const std::optional<double> unsettledBy = settle(model.piers.size(), refinement, run, progress);
    for (Orbit& top : history.tops) top.unsettledBy = unsettledBy;
    return history;
}

}  // namespace cimbra
