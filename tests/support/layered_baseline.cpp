#include "tests/support/layered_baseline.h"

namespace cimbra::test {
namespace {

/// The area of a centred circle or rectangle that lies below a level, less half the whole.
double areaBelow(const Region& region, double y) {
    const double half = region.top();
    const double level = std::clamp(y, -half, half);
    if (region.ovals.empty()) return region.area() / (2 * half) * level;
    return level * std::sqrt(half * half - level * level) + half * half * std::asin(level / half);
}

}  // namespace

LayeredSection::LayeredSection(const SectionModel& model, int layers) : model_(model) {
    const double half = model.layout.outline.top();
    for (int i = 0; i < layers; ++i) {
        const double low = half * (2.0 * i / layers - 1);
        const double high = half * (2.0 * (i + 1) / layers - 1);
        const auto area = [&](const Region& region) { return areaBelow(region, high) - areaBelow(region, low); };
        layers_.push_back(
            {(low + high) / 2, area(model.layout.outline) - area(model.layout.core), area(model.layout.core)});
    }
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
        add((model_.steel.at(strain).stress - model_.core.at(strain).stress) * bar.area(), bar.centre.y);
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
