// Any rule with its memory, led one displacement at a time.
#pragma once

#include <memory>

#include "core/hysteresis/rule.h"

namespace cimbra {

/// The part of its rule that a spring is on.
enum class Branch {
    Elastic,
    Cracking,
    Yielding,
    Hardening,
    Softening,
    GradualYielding,
    Unloading,
    SoftUnloading,
    ElasticReloading,
    Reloading,
    Recentring,
    Exhausted,
};

/// A key, and a name of two or three words.
[[nodiscard]] Option branchName(Branch branch);
/// What is happening, in one sentence.
[[nodiscard]] Message branchSentence(Branch branch);

struct Unloaded {
    double displacement = 0;  ///< where the force vanishes
    double energy = 0;        ///< given back on the way there
};

/// A copy has its own memory. The force does not depend on how a move is cut into steps.
class Stepper {
public:
    /// At rest. Throws an InputError for a parameter, a stiffness or a strength out of range.
    explicit Stepper(const Rule& rule = {}, const Spring& spring = {});
    Stepper(const Stepper& other);
    Stepper(Stepper&& other) noexcept;
    Stepper& operator=(const Stepper& other);
    Stepper& operator=(Stepper&& other) noexcept;
    ~Stepper();

    /// Returns the new force.
    double moveTo(double displacement);
    /// As moveTo, but returns the work done on the spring, exact however long the move. Several times slower.
    double workTo(double displacement);

    [[nodiscard]] const Spring& spring() const { return spring_; }
    [[nodiscard]] double displacement() const { return state_.displacement; }
    [[nodiscard]] double force() const { return state_.force; }
    /// The largest size of displacement so far.
    [[nodiscard]] double peak() const;
    /// The stiffness if the last move goes on.
    [[nodiscard]] double tangent() const;
    /// Where the last move ended.
    [[nodiscard]] Branch branch() const;
    /// If it were let back slowly. With P-delta it stops where the force is `stability·k·x`.
    [[nodiscard]] Unloaded unloaded(double stability = 0) const;

    class Law;

private:
    std::unique_ptr<Law> law_;
    Spring spring_;
    double unitsPerMetre_;
    ForceState state_;
    double highest_ = 0, lowest_ = 0;
    double sense_ = 1;
};

/// The force at a displacement reached in one push from rest.
[[nodiscard]] double envelopeForce(const Rule& rule, const Spring& spring, double displacement);

/// Where the envelope, less `stability·k·x`, has no force left; infinite if it always has some.
[[nodiscard]] double collapseDisplacement(const Rule& rule, const Spring& spring, double stability = 0);

}  // namespace cimbra
