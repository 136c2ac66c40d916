#include "tests/support/fibre_baseline.h"

namespace cimbra::test {
namespace {

/// The usual contract: try a strain, read the stress and the tangent, commit.
struct PlainMaterial {
    virtual ~PlainMaterial() = default;
    virtual void tryStrain(double strain) = 0;
    [[nodiscard]] virtual double stress() const = 0;
    [[nodiscard]] virtual double tangent() const = 0;
    virtual void commit() = 0;
};

template <class Law>
class PlainLaw final : public PlainMaterial {
public:
    explicit PlainLaw(const Law& law) : law_(law), committed_(law.start()), trial_(committed_) {}

    void tryStrain(double strain) override {
        response_ = law_.at(committed_, strain);
        trial_ = committed_;
        law_.commit(trial_, strain);
    }
    [[nodiscard]] double stress() const override { return response_.stress; }
    [[nodiscard]] double tangent() const override { return response_.tangent; }
    void commit() override { committed_ = trial_; }

private:
    Law law_;
    typename Law::State committed_, trial_;
    MaterialResponse response_;
};

struct PlainSection {
    double length, arm;
    std::vector<std::pair<Fibre, std::unique_ptr<PlainMaterial>>> fibres = {};
    StrainPlane plane = {};
    FibreForces forces = {};

    template <class Law>
    void add(const Law& law, Fibre fibre) {
        fibres.emplace_back(fibre, std::make_unique<PlainLaw<Law>>(law));
    }

    void evaluate() {
        forces = {};
        for (const auto& [fibre, material] : fibres) {
            material->tryStrain(plane.at(fibre.y));
            forces.add({material->stress(), material->tangent()}, fibre);
        }
    }

    /// The Newton step toward a load and a moment.
    [[nodiscard]] StrainPlane toward(double load, double moment) const {
        const double axial = load - forces.axial, bending = moment - forces.moment;
        const double determinant = forces.axialStiffness * forces.bendingStiffness - forces.coupling * forces.coupling;
        return {(forces.bendingStiffness * axial - forces.coupling * bending) / determinant,
                (forces.axialStiffness * bending - forces.coupling * axial) / determinant};
    }
};

}  // namespace

double plainFibreRun(const FibreColumn& column, const std::vector<double>& steps) {
    const FibreSection& cut = column.chain().section();
    const FibreChain::Loading& loading = column.chain().loading();
    std::vector<PlainSection> sections;
    for (const FibreStation& station : column.chain().stations()) {
        PlainSection section{.length = station.length, .arm = station.arm, .plane = station.plane};
        for (const Fibre& fibre : cut.cover.fibres) section.add(cut.cover.law, fibre);
        for (const Fibre& fibre : cut.core.fibres) section.add(cut.core.law, fibre);
        for (const Bar& bar : column.capacity().section.layout.bars)
            section.add(cut.bars.law, {bar.centre.y, bar.area()});
        section.evaluate();
        sections.push_back(std::move(section));
    }
    double force = 0;
    for (const double displacement : steps) {
        for (int iteration = 0; iteration < 50; ++iteration) {
            double gap = displacement, flexibility = loading.shearFlexibility, error = 0;
            for (const PlainSection& each : sections) {
                const double unloaded = each.toward(loading.axialLoad, 0).curvature;
                gap -= each.length * each.arm * (each.plane.curvature + unloaded);
                flexibility += each.length * each.arm *
                               (each.toward(loading.axialLoad, 1e6 * each.arm).curvature - unloaded) / 1e6;
            }
            force = gap / flexibility;
            for (const PlainSection& each : sections) {
                error = std::max(error, std::abs(each.forces.axial - loading.axialLoad) * cut.reach +
                                            std::abs(each.forces.moment - force * each.arm));
            }
            if (iteration > 0 && error < 2e-4 * loading.momentScale) break;
            for (PlainSection& each : sections) {
                const StrainPlane move = each.toward(loading.axialLoad, force * each.arm);
                each.plane = {each.plane.axial + move.axial, each.plane.curvature + move.curvature};
                each.evaluate();
            }
        }
        for (PlainSection& each : sections) {
            for (auto& fibre : each.fibres) fibre.second->commit();
        }
    }
    return force;
}

}  // namespace cimbra::test
