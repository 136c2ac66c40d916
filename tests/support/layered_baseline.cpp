#include "tests/support/layered_baseline.h"

namespace cimbra::test {

LayeredSection::LayeredSection(const SectionModel& model, int layers) : model_(model) {
    for (const ConcreteLayer& layer : concreteLayers(model.layout, layers))
        layers_.push_back({layer.y, layer.coverArea, layer.coreArea});
}

SectionForces LayeredSection::forces(StrainPlane plane) const {
    SectionForces sum;
    const auto add = [&](double force, double y) {
        sum.axial += force;
        sum.moment += force * y;
    };
    for (const auto& [y, coverArea, coreArea] : layers_) {
        add(model_.cover.at(plane.at(y)).stress * coverArea + model_.core.at(plane.at(y)).stress * coreArea, y);
    }
    for (const Bar& bar : model_.layout.bars) {
        const double strain = plane.at(bar.centre.y);
        add((model_.steel.at(strain).stress - model_.concreteAt(strain, bar.inCore).stress) * bar.area(), bar.centre.y);
    }
    for (const Tendon& tendon : model_.layout.tendons) {
        const double strain = plane.at(tendon.centre.y);
        add((model_.tendonSteel.at(strain + model_.prestrain).stress -
             model_.concreteAt(strain, tendon.inCore).stress) *
                tendon.area,
            tendon.centre.y);
    }
    return sum;
}

std::vector<CurvePoint> LayeredSection::curve(double axialLoad, double lastCurvature, int steps) const {
    std::vector<CurvePoint> points;
    for (int step = 1; step <= steps; ++step) {
        const double curvature = lastCurvature * step / steps;
        double low = -0.1;
        double high = 0.002;
        while (high - low > 1e-10) {  // 30 halvings
            const double middle = (low + high) / 2;
            (forces({middle, curvature}).axial > axialLoad ? high : low) = middle;
        }
        points.push_back({curvature, forces({low, curvature}).moment});
    }
    return points;
}

}  // namespace cimbra::test
