// A project's bridge: which piers stand in it, and what it gives each of them.
#pragma once

#include "core/bridge/bridge_history.h"
#include "core/demand/bridge_demand.h"
#include "core/project/basis.h"
#include "core/project/result_cache.h"

namespace cimbra {

struct BridgeSupport {
    std::string pier = {};  ///< one of the project's, by its name
    Bearing bearing = {};
    std::string group = {};  ///< the sizer gives the piers of one group one section
};

struct BridgePlan {
    BridgeLayout layout = {};
    std::vector<BridgeSupport> supports = {};
    /// No input. The copies of a plan share it, so that its piers do not each analyse the bridge again.
    std::shared_ptr<ResultCache> analyses = std::make_shared<ResultCache>();
};

struct BridgeInputs {
    std::optional<BridgePlan> plan = {};
};

void describe(Fields& fields, BridgeSupport& support);
void describe(Fields& fields, BridgePlan& plan);
void describe(Fields& fields, BridgeInputs& inputs);

/// The pier's place among the supports. Empty for one that stands alone.
[[nodiscard]] std::optional<std::size_t> supportOf(const Project& project, std::size_t pier);
/// The position in the project of a support's pier. Throws an InputError unless there is just one of its name.
[[nodiscard]] std::size_t pierOfSupport(const Project& project, std::size_t support);

/// For each way of turning one earthquake.
using BridgeHistories = std::vector<BridgeHistory>;

/// A view of a project, which must outlive it. The analyses are done when first asked for, and may throw an Error.
class ProjectBridge {
public:
    explicit ProjectBridge(const Project& project);

    /// Equal for equal inputs of the model.
    [[nodiscard]] std::uint64_t key() const;
    [[nodiscard]] const BridgeModel& model() const;
    /// The pier as its code is given it: loaded by the bridge, by its spans, or as it was typed.
    [[nodiscard]] Pier placed(std::size_t pier) const;

    /// To the demand of a site.
    [[nodiscard]] std::shared_ptr<const BridgeResponse> response(const DemandChoice& choice,
                                                                 const Progress& progress = {}) const;
    // Each needs a basis with a code.
    [[nodiscard]] BridgeFindings findingsOn(std::size_t support, const OtherBasis& basis,
                                            const Progress& progress) const;
    [[nodiscard]] SeismicDemand demandOn(std::size_t support, const OtherBasis& basis, const Progress& progress) const;
    /// Shakes the bridge with all these earthquakes at once, so that `orbitsOf` then finds them done.
    void shakeWith(const std::vector<DemandRecord>& records, const Progress& progress) const;
    /// Of one support's top. `second` may be null.
    [[nodiscard]] std::vector<Orbit> orbitsOf(std::size_t support, const DemandRecord& first,
                                              const DemandRecord* second, const Progress& progress) const;

private:
    struct ShakenPiers;

    [[nodiscard]] std::shared_ptr<const ShakenPiers> shakenPiers() const;
    [[nodiscard]] std::shared_ptr<const BridgeHistories> histories(const DemandRecord& first,
                                                                   const DemandRecord* second,
                                                                   const Progress& progress) const;

    const Project& project_;
    mutable std::optional<std::uint64_t> key_;
    mutable std::shared_ptr<const BridgeModel> model_;
};

}  // namespace cimbra
