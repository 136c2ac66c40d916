// From a project's inputs to a pier's verdict, reusing whatever an edit left unchanged.
#pragma once

#include "core/design/verdict.h"
#include "core/pier/two_directions.h"
#include "core/project/project.h"
#include "core/project/result_cache.h"
#include "core/report/blocks/report.h"

namespace cimbra {

class ProjectBridge;

/// A pier under its code, and under every motion of its project.
struct Evaluation {
    std::shared_ptr<const ColumnCapacity> capacity;
    std::optional<ColumnOscillator> model;  ///< empty if there are no motions
    std::vector<Motion> motions;
    std::vector<std::shared_ptr<const ColumnResponse>> responses;  ///< one a motion, by the rule
    std::vector<Check> checks;                                     ///< those of `outcome`
    std::vector<Message> warnings;                                 ///< beyond those of the capacity
    Pier pier = {};                                                ///< as it is analysed
    std::shared_ptr<const CodeFindings> findings = {};             ///< null without a code
    Verdict outcome = {};
    /// Of the counted earthquakes that shake it both ways: each pair, and in a bridge every record.
    std::vector<std::shared_ptr<const JudgedOrbit>> orbits = {};
    /// One a motion, where the verdict goes by fibres. Null but for a record that counts by itself.
    std::vector<std::shared_ptr<const ColumnResponse>> fibreResponses = {};

    /// The check with the greatest ratio.
    [[nodiscard]] std::optional<Check> governing() const;
    /// The verdict in one line.
    [[nodiscard]] Notice verdict() const;
};

[[nodiscard]] std::shared_ptr<const ColumnCapacity> cachedCapacity(const Column& column, ResultCache& cache);

/// Equal for equal inputs of `evaluate`.
[[nodiscard]] std::uint64_t evaluationKey(const Project& project, std::size_t column);

[[nodiscard]] Evaluation evaluate(const Project& project, std::size_t column, ResultCache& cache,
                                  const Progress& progress = {});
/// The same with a view of the project's bridge, which saves time where all its piers are evaluated.
[[nodiscard]] Evaluation evaluate(const Project& project, const ProjectBridge& bridge, std::size_t column,
                                  ResultCache& cache, const Progress& progress = {});
/// The same, much sooner, for the verdict alone: it leaves out the responses that do not count, and all their
/// histories.
[[nodiscard]] Evaluation evaluateVerdict(const Project& project, const ProjectBridge& bridge, std::size_t column,
                                         ResultCache& cache, const Progress& progress = {});

/// Whether the verdict of any of its piers waits for fibres to be shaken.
[[nodiscard]] bool shakesFibres(const Project& project);
/// The same for one pier.
[[nodiscard]] bool shakesFibres(const Project& project, std::size_t column);
/// With every pier judged by its rule.
[[nodiscard]] Project byRules(Project project);
/// The same, with drafts in place of the fibres: what stands in while they are shaken.
[[nodiscard]] Project drafted(Project project);

}  // namespace cimbra
