// A column as a force-based fibre member under its axial load, moved at its top.
#pragma once

#include "core/dynamics/oscillator.h"
#include "core/hysteresis/stepper.h"
#include "core/member/capacity.h"
#include "core/member/fibre/fibre_chain.h"
#include "core/member/fibre/fibre_events.h"
#include "core/member/fibre/fibre_states.h"

namespace cimbra {

struct FibreOptions {
    bool barSlip = true;
    bool pDelta = false;
    bool tension = true;
    int sections = 5;
    int layers = 40;
    bool failures = true;  ///< without them, only the fibres' own laws and elastic shear
};

/// What a cap beam and a foundation add to the sway of a column, as an elastic spring in series with it.
struct Supports {
    double flexibility;  ///< over the column's shear
};

class FailureModel;
struct FailureConstants;

void describe(Fields& fields, FibreOptions& options);

/// Every step of a history. The curvature and the moment are those of the base.
struct FibreTrace {
    std::vector<double> displacement;
    std::vector<double> force;
    std::vector<double> curvature;
    std::vector<double> moment;
    std::vector<FibreEvent> events = {};
};

/// A column in equilibrium. The curvature and the moment are those of the base.
struct FibrePoint {
    double displacement;
    double force;
    double curvature;
    double moment;
    double stiffness;  ///< the tangent there
};

/// A value: a copy goes on from the same state by itself.
class FibreColumn {
public:
    /// Throws an InputError, naming the field, for a column that cannot be built or cannot carry its load.
    explicit FibreColumn(const Column& column, const FibreOptions& options = {});
    /// Its displacements are then those of the top from the ground.
    FibreColumn(const Column& column, const FibreOptions& options, Supports supports);
    /// With other constants than the fitted ones, to fit them.
    FibreColumn(const Column& column, const FibreOptions& options, const FailureConstants& constants);

    /// The base section by itself: its “displacement” is the curvature, and its “force” the moment.
    [[nodiscard]] static FibreColumn sectionAlone(const Column& column, const FibreOptions& options = {});

    /// Cuts its own steps, and adds each to the trace. Returns false if it cannot get there: it then stays at the
    /// last state in equilibrium, and stopReason says why.
    bool moveTo(double displacement, FibreTrace* trace = nullptr);
    /// Solves one step, of any length, without taking it. Empty if there is no equilibrium there.
    [[nodiscard]] std::optional<FibrePoint> lookAhead(double displacement);
    /// Takes the step that was last looked at. No other move may have come between.
    void goAhead();
    /// Adds the present state.
    void record(FibreTrace& trace) const;

    [[nodiscard]] double displacement() const { return chain_.displacement(); }
    [[nodiscard]] double force() const { return chain_.force() - geometricStiffness_ * displacement(); }
    [[nodiscard]] double baseMoment() const { return chain_.force() * chain_.links().front().arm / alignment(); }
    [[nodiscard]] double baseCurvature() const { return alignment() * chain_.links().front().plane.curvature; }
    [[nodiscard]] double work() const { return work_; }
    /// In the order in which they came, each kind once.
    [[nodiscard]] const std::vector<FibreEvent>& events() const { return events_; }
    [[nodiscard]] bool modelsFailures() const { return failure_ != nullptr; }
    /// Of the last move; empty if it got there.
    [[nodiscard]] const std::optional<Message>& stopReason() const { return stopReason_; }
    [[nodiscard]] const ColumnCapacity& capacity() const { return *capacity_; }
    [[nodiscard]] const FibreChain& chain() const { return chain_; }
    [[nodiscard]] double longestStep() const { return longestStep_; }
    [[nodiscard]] const FibreOptions& options() const { return options_; }
    [[nodiscard]] Supports supports() const { return supports_; }
    /// Of the idealised curve, with the supports and without P-delta.
    [[nodiscard]] ForceState yieldPoint() const;
    /// Null without failures.
    [[nodiscard]] const std::shared_ptr<const FailureModel>& failureModel() const { return failure_; }
    /// The farthest that it can be moved.
    [[nodiscard]] double travel() const { return travel_; }
    /// P/height, which force() and work() have already lost; zero without P-delta.
    [[nodiscard]] double geometricStiffness() const { return geometricStiffness_; }
    /// Before anything cracks.
    [[nodiscard]] double initialStiffness() const { return initialStiffness_; }

    /// Releases a copy until it carries no force.
    [[nodiscard]] Unloaded unloaded() const;
    [[nodiscard]] FibreStates baseFibres() const;

private:
    enum class Extent { Member, Section };

    FibreColumn(const Column& column, const FibreOptions& options, Extent extent, const FailureConstants& constants,
                Supports supports = {0});
    [[nodiscard]] double alignment() const { return capacity_->curve.nominal.alignment; }
    void note(FibreEventKind kind);
    void noteEvents();
    bool stepTo(double displacement, FibreTrace* trace, int cuts);
    [[nodiscard]] Measure measured(double displacement) const;

    std::shared_ptr<const ColumnCapacity> capacity_;
    FibreChain chain_;
    Extent extent_;
    FibreOptions options_;
    Supports supports_;
    double geometricStiffness_ = 0;
    double longestStep_ = 0;
    double travel_ = 0;
    double initialStiffness_ = 0;
    double work_ = 0;
    std::optional<Message> stopReason_;
    std::shared_ptr<const FailureModel> failure_;
    SwayHistory sway_, swayAhead_;
    std::vector<FibreEvent> events_;
};

}  // namespace cimbra
