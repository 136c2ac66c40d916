#include "tests/support/agency_spectra.h"

#include <cmath>
#include <numbers>

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/motion/formats/header_fields.h"
#include "tests/support/paths.h"

namespace cimbra::test {
namespace {

void addAgencyOrdinate(AgencySpectrum& spectrum, double period, double psa) {
    if (period < 0.2 || period > 5) return;
    spectrum.period.push_back(period);
    spectrum.psa.push_back(psa);
}

AgencySpectrum peerTable(const std::string& record, std::size_t column) {
    const std::string text = decodeText(readFile(realFile("records/peer/RSN6_SearchResults.csv")));
    const Lines lines = split(text, '\n');
    AgencySpectrum spectrum{"peer/" + record, "1"};
    for (std::size_t row = findLine(lines, "unscaled horizontal & vertical", lines.size()).value_or(0) + 2;
         row < lines.size(); ++row) {
        const auto cells = split(lines[row], ',');
        const auto period = toNumber(cells[0]);
        if (!period) break;
        addAgencyOrdinate(spectrum, *period, toNumber(cells.at(column)).value_or(0) * gravity);
    }
    return spectrum;
}

/// The periods start 27 rows above each damping caption, and the displacements, in inches, follow it.
void addCsmipTables(std::vector<AgencySpectrum>& spectra, const std::string& table, const std::string& record) {
    const std::string text = decodeText(readFile(realFile("records/csmip/" + table)));
    const Lines lines = split(text, '\n');
    int channel = 0;
    for (std::size_t caption = 27; caption < lines.size(); ++caption) {
        if (!mentions(lines[caption], "data of sd")) continue;
        std::size_t row = caption - 27;
        const std::vector<double> periods = numbersFrom(lines, row, 10);
        row = caption + 1;
        const std::vector<double> displacements = numbersFrom(lines, row, 10);
        AgencySpectrum spectrum{"csmip/" + record, std::to_string(++channel)};
        for (std::size_t i = 0; i < 100 && periods.at(i) > 0; ++i)
            addAgencyOrdinate(spectrum, periods[i],
                              displacements.at(i) * inch * std::pow(2 * std::numbers::pi / periods[i], 2));
        spectra.push_back(spectrum);
    }
}

}  // namespace

std::vector<AgencySpectrum> agencySpectra() {
    std::vector<AgencySpectrum> spectra{peerTable("RSN6_IMPVALL.I_I-ELC180.AT2", 1),
                                        peerTable("RSN6_IMPVALL.I_I-ELC270.AT2", 2)};
    addCsmipTables(spectra, "CE89146.V3", "CE89146.V2");
    addCsmipTables(spectra, "CE58658_chan001.v3", "CE58658_chan001.v2");
    return spectra;
}

}  // namespace cimbra::test
