// Response spectra against a finer solution and against the agencies' own tables.
#include <nlohmann/json.hpp>

#include "core/motion/record_file.h"
#include "core/motion/spectrum.h"
#include "tests/support/agency_spectra.h"
#include "tests/support/cli.h"
#include "tests/validation/validation.h"

namespace cimbra::test {
namespace {

std::size_t furthestFrom(const std::vector<double>& ours, const std::vector<double>& theirs) {
    std::size_t worst = 0;
    for (std::size_t i = 0; i < ours.size(); ++i) {
        if (std::abs(ours[i] / theirs[i] - 1) > std::abs(ours[worst] / theirs[worst] - 1)) worst = i;
    }
    return worst;
}

Record recordOfCase(const Json& row, double& damping) {
    ReadOptions options;
    std::string channel = "1";
    for (std::size_t i = 0; i + 1 < row["args"].size(); i += 2) {
        const auto value = row["args"][i + 1].get<std::string>();
        if (row["args"][i] == "--unit") options.unit = findUnit(value, Quantity::Acceleration);
        if (row["args"][i] == "--channel") channel = value;
        if (row["args"][i] == "--damping") damping = Json::parse(value).get<double>();
    }
    return readRecordFile(realFile("records/" + row["record"].get<std::string>()), options).channel(channel);
}

Blocks recordsValidation() {
    Blocks blocks;
    if (!haveRealData()) return blocks;
    blocks.add(Heading{verbatim("Response spectra")});
    Table exact = comparisonTable("Spectral displacement, at the period of each case where the difference is greatest",
                                  "A grid 40 times finer");
    for (const Json& row : readCases("spectra.json")) {
        double damping = 0.05;
        const Record record = recordOfCase(row, damping);
        const auto reference = row["sd"].get<std::vector<double>>();
        const ElasticSpectrum ours = elasticSpectrum(record, row["period"].get<std::vector<double>>(), damping);
        const std::size_t worst = furthestFrom(ours.sd, reference);
        addComparison(exact, row["record"].get<std::string>(), {ours.sd[worst], Quantity::Displacement},
                      reference[worst],
                      "T = " + formatNumber(ours.period[worst]) + " s, damping " + formatNumber(100 * damping) + " %");
    }
    blocks.add(exact);
    Table agencies = comparisonTable(
        "Pseudo-acceleration at 5 % damping, where the difference from 0.2 to 5 s is greatest", "The agency");
    for (const AgencySpectrum& theirs : agencySpectra()) {
        const ElasticSpectrum ours = elasticSpectrum(
            readRecordFile(realFile("records/" + theirs.record)).channel(theirs.channel), theirs.period);
        const std::size_t worst = furthestFrom(ours.psa, theirs.psa);
        addComparison(agencies, theirs.record + ", channel " + theirs.channel,
                      {ours.psa[worst], Quantity::Acceleration}, theirs.psa[worst],
                      "T = " + formatNumber(theirs.period[worst]) + " s, of " + std::to_string(theirs.period.size()) +
                          " periods");
    }
    blocks.add(agencies);
    return blocks;
}

CIMBRA_VALIDATION(recordsValidation)

}  // namespace
}  // namespace cimbra::test
