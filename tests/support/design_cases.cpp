#include "tests/support/design_cases.h"

#include "core/motion/record_file.h"
#include "tests/support/paths.h"

namespace cimbra::test {

TwoLevelProblem riveraProblem() {
    return {.column = {.width = 1,
                       .depth = 1.8,
                       .cover = 0.05,
                       .height = 10.8,
                       .mass = 825270,
                       .axialLoad = 0.15 * 1.8 * 30e6,
                       .concreteStrength = 30e6,
                       .concreteModulus = 23780e6,
                       .yieldStrain = 0.002,
                       .hoopYieldStress = 412e6},
            .service = {.spectrum = {TableSpectrum{.periods = {0, 1.43, 1.49, 1.54, 1.58, 2, 4},
                                                   .displacements = {0, 0.066, 0.0689, 0.0783, 0.0894, 0.2, 0.2}}}},
            .survival = {.spectrum = {NtcSiteSpectrum{.sitePeriod = 1}}}};
}

SeismicDemand riveraSurvival() {
    ReadOptions options;
    options.unit = parseUnit("g", Quantity::Acceleration);
    const RecordFile file = readRecordFile(realFile("records/mexico_city_text/sct190985.txt"), options);
    return {.source = DemandSource::RecordSpectra, .records = {{file.channel("2"), 1.5}}};
}

}  // namespace cimbra::test
