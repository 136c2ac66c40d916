#include "core/section/stress_field.h"

namespace cimbra {

StressField stressField(const SectionModel& model, StrainPlane plane) {
    constexpr int levels = 200;
    StressField field{.concreteScale = model.core.strength,
                      .steelScale = model.steel.yieldStress,
                      .top = model.layout.outline.top(),
                      .bottom = model.layout.outline.bottom()};
    for (int i = 0; i <= levels; ++i) {
        const double strain = plane.at(std::lerp(field.bottom, field.top, static_cast<double>(i) / levels));
        field.coverStress.push_back(model.cover.at(strain).stress);
        field.coreStress.push_back(model.core.at(strain).stress);
    }
    for (const Bar& bar : model.layout.bars) field.barStress.push_back(model.steel.at(plane.at(bar.centre.y)).stress);
    field.topStrain = plane.at(field.top);
    field.lowestBarStrain = plane.at(model.barLevels.front().y);
    if (field.topStrain > 0 && plane.at(field.bottom) < 0) field.neutralAxis = plane.levelOf(0);
    return field;
}

}  // namespace cimbra
