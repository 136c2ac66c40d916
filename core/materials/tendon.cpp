#include "core/materials/tendon.h"

#include <array>
#include <cmath>

#include "core/base/roots.h"

namespace cimbra {

MaterialResponse TendonSteel::at(double strain) const {
    constexpr double bucklingStrain = 0.005;
    if (strain >= bucklingStrain) return {modulus * bucklingStrain, 0};
    if (strain >= 0) return {modulus * strain, modulus};
    const double base = 1 + std::pow(-b * strain, c);
    const double share = (1 - a) * std::pow(base, -1 / c);
    const double stress = modulus * strain * (a + share);
    if (stress <= -strength) return {-strength, 0};
    return {stress, modulus * (a + share / base)};
}

double TendonSteel::stretchAt(double stress) const {
    return findRoot([&](double stretch) { return -at(-stretch).stress - stress; }, {0, 1});
}

TendonSteel tendonSteelOf(TendonGrade grade) {
    constexpr double strand = 1.9e6 * kgfPerCm2;
    constexpr double solid = 2.0e6 * kgfPerCm2;
    static constexpr std::array<TendonSteel, 10> table{{{1862e6, 0.90, strand, 0.0151, 110.8, 8.449},
                                                        {1862e6, 0.85, strand, 0.0271, 117.3, 6.598},
                                                        {1724e6, 0.90, strand, 0.0137, 119.7, 6.431},
                                                        {1724e6, 0.85, strand, 0.0246, 126.7, 5.305},
                                                        {1724e6, 0.90, solid, 0.0151, 125.1, 6.351},
                                                        {1724e6, 0.85, solid, 0.0253, 132.5, 5.256},
                                                        {1620e6, 0.90, solid, 0.0139, 133.1, 5.463},
                                                        {1620e6, 0.85, solid, 0.0235, 140.9, 4.612},
                                                        {1034e6, 0.85, solid, 0.0161, 225.2, 4.991},
                                                        {1034e6, 0.80, solid, 0.0217, 239.3, 4.224}}};
    return table.at(static_cast<std::size_t>(grade));
}

const std::vector<Choice<TendonGrade>>& tendonGrades() {
    const auto strand = [](int grade, const char* ratio) { return msg("Strand %1, %2", grade, ratio); };
    const auto wire = [](int grade, const char* ratio) { return msg("Wire %1, %2", grade, ratio); };
    const auto bar = [](int grade, const char* ratio) { return msg("Bar %1, %2", grade, ratio); };
    static const std::vector<Choice<TendonGrade>> grades{
        {TendonGrade::Strand270At90, "strand-270-0.90", strand(270, "0.90")},
        {TendonGrade::Strand270At85, "strand-270-0.85", strand(270, "0.85")},
        {TendonGrade::Strand250At90, "strand-250-0.90", strand(250, "0.90")},
        {TendonGrade::Strand250At85, "strand-250-0.85", strand(250, "0.85")},
        {TendonGrade::Wire250At90, "wire-250-0.90", wire(250, "0.90")},
        {TendonGrade::Wire250At85, "wire-250-0.85", wire(250, "0.85")},
        {TendonGrade::Wire235At90, "wire-235-0.90", wire(235, "0.90")},
        {TendonGrade::Wire235At85, "wire-235-0.85", wire(235, "0.85")},
        {TendonGrade::Bar150At85, "bar-150-0.85", bar(150, "0.85")},
        {TendonGrade::Bar150At80, "bar-150-0.80", bar(150, "0.80")}};
    return grades;
}

}  // namespace cimbra
