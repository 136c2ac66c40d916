#include "core/hysteresis/rule_fit.h"

#include <Eigen/Cholesky>
#include <Eigen/Core>
#include <array>

#include "core/base/error.h"
#include "core/hysteresis/stepper.h"

namespace cimbra {
namespace {

using Numbers = std::span<const double>;

constexpr std::size_t fewestFitPoints = 5;
constexpr std::size_t mostSearchPoints = 4000;

double largestSize(Numbers values) {
    double largest = 0;
    for (const double value : values) largest = std::max(largest, std::abs(value));
    return largest;
}

void checkFitHistory(Numbers displacement, Numbers force) {
    if (displacement.size() != force.size() || displacement.size() < fewestFitPoints)
        throw InputError(msg("A loop needs at least %1 pairs of displacement and force.", fewestFitPoints));
    const auto usable = [](Numbers values) {
        return largestSize(values) > 1e-9 && std::ranges::all_of(values, [](double v) { return std::abs(v) < 1e15; });
    };
    if (!usable(displacement) || !usable(force))
        throw InputError(msg("The displacements or the forces of the loop are all zero, or too large to be real."));
}

std::vector<double> forcesAlong(const Rule& rule, const Spring& spring, Numbers path) {
    std::vector<double> forces(path.size());
    Stepper stepper(rule, spring);
    for (std::size_t i = 0; i < path.size(); ++i) forces[i] = stepper.moveTo(path[i]);
    return forces;
}

bool isFitted(const Entry& entry) {
    return entry.kind == FieldKind::Number || (entry.kind == FieldKind::OptionalNumber && entry.field.automatic);
}

double trapezoidWork(Numbers displacement, Numbers force) {
    double work = 0;
    for (std::size_t i = 1; i < force.size(); ++i)
        work += (force[i] + force[i - 1]) / 2 * (displacement[i] - displacement[i - 1]);
    return work;
}

/// Levenberg and Marquardt's method, kept within bounds. The unknowns are the logarithms of the stiffness and the
/// strength over their first guesses, then the rule's numbers.
class RuleSearch {
public:
    RuleSearch(const Rule& rule, Numbers displacement, Numbers force)
        : rule_(rule), guess_(estimateSpring(displacement, force)) {
        const std::size_t stride = 1 + (force.size() - 1) / mostSearchPoints;
        for (std::size_t i = 0; i < force.size(); i += stride) {
            path_.push_back(displacement[i]);
            target_.push_back(force[i]);
            // A long history keeps the farthest point of each stretch that turns back, so that no peak is cut off.
            std::size_t turn = i;
            double farthest =
                std::max(std::abs(displacement[i]), std::abs(displacement[std::min(i + stride, force.size() - 1)]));
            for (std::size_t j = i + 1; j < std::min(i + stride, force.size()); ++j) {
                if (std::abs(displacement[j]) <= farthest) continue;
                farthest = std::abs(displacement[j]);
                turn = j;
            }
            if (turn == i) continue;
            path_.push_back(displacement[turn]);
            target_.push_back(force[turn]);
        }
        for (const Entry& entry : entries(rule)) {
            if (!isFitted(entry)) continue;
            const auto* given = std::get_if<double>(&entry.value);
            first_.push_back(given != nullptr ? *given : entry.field.automatic.value_or(0));
            bounds_.push_back(entry.field.range);
        }
    }

    [[nodiscard]] Eigen::VectorXd startAt(double stiffnessFactor, double strengthFactor) const {
        Eigen::VectorXd unknowns = Eigen::Map<const Eigen::VectorXd>(first_.data(), std::ssize(first_));
        unknowns[0] = std::log(stiffnessFactor);
        unknowns[1] = std::log(strengthFactor);
        return unknowns;
    }

    [[nodiscard]] Spring springOf(const Eigen::VectorXd& unknowns) const {
        return {guess_.stiffness * std::exp(unknowns[0]), guess_.strength * std::exp(unknowns[1])};
    }

    [[nodiscard]] Rule ruleOf(const Eigen::VectorXd& unknowns) const {
        Rule rule = rule_;
        Eigen::Index next = 2;
        Fields fields([&](Entry& entry) {
            if (isFitted(entry)) entry.value = unknowns[next++];
        });
        describe(fields, rule);
        return rule;
    }

    /// Moves the unknowns downhill, and returns the sum of squares there.
    double descend(Eigen::VectorXd& unknowns, const Progress& progress) const {
        constexpr int iterations = 60;
        Eigen::VectorXd misses = residuals(unknowns);
        double damping = 1e-2;
        for (int i = 0; i < iterations && damping < 1e7; ++i) {
            progress.update(static_cast<double>(i) / iterations);
            const Eigen::MatrixXd slopes = jacobian(unknowns, misses);
            const Eigen::MatrixXd normal = slopes.transpose().lazyProduct(slopes);
            const Eigen::VectorXd gradient = slopes.transpose().lazyProduct(misses);
            const double before = misses.squaredNorm();
            while (damping < 1e7) {
                Eigen::MatrixXd damped = normal;
                for (Eigen::Index j = 0; j < damped.rows(); ++j) damped(j, j) += damping * (normal(j, j) + 1e-6);
                const Eigen::VectorXd trial = bounded(unknowns - damped.ldlt().solve(gradient));
                Eigen::VectorXd tried = residuals(trial);
                if (tried.squaredNorm() < before) {
                    unknowns = trial;
                    misses = std::move(tried);
                    damping /= 5;
                    break;
                }
                damping *= 4;
            }
            if (before - misses.squaredNorm() <= 1e-7 * before) break;
        }
        return misses.squaredNorm();
    }

private:
    [[nodiscard]] Eigen::VectorXd bounded(Eigen::VectorXd unknowns) const {
        for (Eigen::Index j = 0; j < unknowns.size(); ++j)
            unknowns[j] = std::clamp(unknowns[j], bounds_[j].min, bounds_[j].max);
        return unknowns;
    }

    [[nodiscard]] Eigen::VectorXd residuals(const Eigen::VectorXd& unknowns) const {
        const std::vector<double> forces = forcesAlong(ruleOf(unknowns), springOf(unknowns), path_);
        Eigen::VectorXd misses(std::ssize(forces));
        for (Eigen::Index i = 0; i < misses.size(); ++i) misses[i] = (forces[i] - target_[i]) / guess_.strength;
        return misses;
    }

    /// An unknown that presses against its bound gets a column of zeros, and so stays there.
    [[nodiscard]] Eigen::MatrixXd jacobian(const Eigen::VectorXd& unknowns, const Eigen::VectorXd& misses) const {
        Eigen::MatrixXd slopes(misses.size(), unknowns.size());
        for (Eigen::Index j = 0; j < unknowns.size(); ++j) {
            const double size = 1e-4 * std::max(0.1, std::abs(unknowns[j]));
            const double step = unknowns[j] + size <= bounds_[j].max ? size : -size;
            Eigen::VectorXd moved = unknowns;
            moved[j] += step;
            slopes.col(j) = (residuals(moved) - misses) / step;
            const double uphill = slopes.col(j).dot(misses);
            if (unknowns[j] == (uphill > 0 ? bounds_[j].min : bounds_[j].max)) slopes.col(j).setZero();
        }
        return slopes;
    }

    Rule rule_;
    Spring guess_;
    std::vector<double> path_, target_;
    std::vector<double> first_ = {0, 0};
    std::vector<Range> bounds_ = {{-4, 4}, {-3, 3}};
};

}  // namespace

Spring estimateSpring(Numbers displacement, Numbers force) {
    checkFitHistory(displacement, force);
    const double peak = largestSize(force);
    std::size_t at = 0;
    while (std::abs(force[at]) < 0.6 * peak) ++at;
    const double reach = std::max(std::abs(displacement[at]), 0.005 * largestSize(displacement));
    return {.stiffness = std::abs(force[at]) / reach, .strength = peak};
}

RuleFit compareRule(const Rule& rule, const Spring& spring, Numbers displacement, Numbers force) {
    checkFitHistory(displacement, force);
    validate(rule);
    RuleFit fit{.rule = rule, .spring = spring, .force = forcesAlong(rule, spring, displacement)};
    double squares = 0;
    for (std::size_t i = 0; i < force.size(); ++i) squares += std::pow(fit.force[i] - force[i], 2);
    fit.rmsError = std::sqrt(squares / static_cast<double>(force.size()));
    fit.relativeError = fit.rmsError / largestSize(force);
    fit.work = trapezoidWork(displacement, fit.force);
    fit.measuredWork = trapezoidWork(displacement, force);
    return fit;
}

RuleFit fitRule(const Rule& start, Numbers displacement, Numbers force, const Progress& progress) {
    validate(start);
    const RuleSearch search(start, displacement, force);
    // The sum of squares has kinks and several valleys, so the search sets out from several springs.
    constexpr std::array<Spring, 4> factors{{{1, 0.9}, {0.5, 1}, {2, 0.8}, {1.2, 0.5}}};
    Eigen::VectorXd best = search.startAt(1, 1);
    double least = std::numeric_limits<double>::infinity();
    for (std::size_t i = 0; i < factors.size(); ++i) {
        Eigen::VectorXd unknowns = search.startAt(factors[i].stiffness, factors[i].strength);
        if (const double sum = search.descend(unknowns, progress.item(i, factors.size())); sum < least) {
            least = sum;
            best = unknowns;
        }
    }
    return compareRule(search.ruleOf(best), search.springOf(best), displacement, force);
}

}  // namespace cimbra
