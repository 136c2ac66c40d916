// The rules, the oscillator and the batch engine against OpenSees and the two theses.
#include "core/dynamics/batch.h"
#include "tests/support/cli.h"
#include "tests/support/sct.h"
#include "tests/support/theses.h"
#include "tests/validation/validation.h"

namespace cimbra::test {
namespace {

Table responseCasesTable() {
    Table table = comparisonTable("Oscillators under real records", "Reference");
    for (const Json& row : readCases("response.json")) {
        const std::string record = row["record"].get<std::string>();
        const Json ours =
            runCli(QStringList{"response", realFile("records/" + record).c_str(), "--json"} + argumentsOf(row)).json();
        const std::string what = ours["model"].get<std::string>() + ", " + formatNumber(ours["period"].get<double>()) +
                                 " s, " + record.substr(record.find('/') + 1) + ": ";
        const auto add = [&](const char* key, const char* name, Quantity quantity) {
            if (!row.contains(key)) return;
            addComparison(table, what + name, {ours[key].get<double>(), quantity}, row[key].get<double>(),
                          row["source"].get<std::string>());
        };
        add("peak_displacement", "peak", Quantity::Displacement);
        add("residual_displacement", "residual", Quantity::Displacement);
        add("normalised_energy", "energy", Quantity::Number);
    }
    return table;
}

Table prietoStatesTable(const Record& sct) {
    Table table{verbatim("States under SCT 1985 east-west at 0.5, 0.8, 1.1 and 1.4 s (C cracked, Y yielded)"),
                {{verbatim("Zone")}, {verbatim("Vy/Vcr")}, {verbatim("Cimbra")}, {verbatim("Prieto (2014)")}}};
    for (const int ratio : {3, 5}) {
        const std::vector<std::string> ours = prietoStates(sct, ratio);
        for (std::size_t zone = 0; zone < ours.size(); ++zone) {
            table.rows.push_back({std::string("III") + "abcd"[zone], toMessage(ratio), ours[zone],
                                  verbatim(ratio == 3 && zone < 2 ? "CCCY" : "CCYY")});
        }
    }
    return table;
}

Table batchErrorsTable(const Record& sct) {
    Table table{
        verbatim("Peaks of a study against those with eight times the steps: SCT 1985 east-west, cy 0.1, 70 "
                 "periods from 0.1 to 7 s, 16 scales up to 5"),
        {{verbatim("Rule")}, {verbatim("Greatest error"), Quantity::Ratio}, {verbatim("Analyses of 1120 beyond 1 %")}}};
    std::vector<BatchCase> cases;
    for (int period = 1; period <= 70; ++period) {
        for (int scale = 1; scale <= 16; ++scale) cases.push_back({0.1 * period, 0.1, 5.0 * scale / 16});
    }
    for (const Rule& rule : allRules()) {
        if (!runsInLanes(rule)) continue;
        const BatchResult usual = respondBatch({.rule = rule}, cases, sct, {.tail = 0});
        const BatchResult fine = respondBatch({.rule = rule}, cases, sct, {.tail = 0, .refinement = 8});
        double worst = 0;
        int beyond = 0;
        for (std::size_t i = 0; i < cases.size(); ++i) {
            const double error = std::abs(usual.outcomes[i].peakDisplacement / fine.outcomes[i].peakDisplacement - 1);
            worst = std::max(worst, error);
            beyond += error > 0.01 ? 1 : 0;
        }
        table.rows.push_back({verbatim(rule.name().key), Measure{worst, Quantity::Ratio}, toMessage(beyond)});
    }
    return table;
}

Blocks responseValidation() {
    Blocks blocks;
    if (!haveRealData()) return blocks;
    const Record sct = sctEastWest();
    blocks.add(Heading{verbatim("Rules, oscillators and studies")});
    blocks.add(responseCasesTable());
    blocks.add(prietoStatesTable(sct));
    Table theses = comparisonTable("The theses' examples, under SCT 1985 east-west", "Thesis");
    const Response sanchez = respond({.period = 2, .strengthRatio = 0.1, .rule = {Epp{}}}, sct);
    addComparison(theses, "Sánchez (2015), epp, 2 s, cy 0.1: peak", {sanchez.peakDisplacement, Quantity::Displacement},
                  0.435);
    addComparison(theses, "The same: residual", {sanchez.residualDisplacement, Quantity::Displacement}, 0.0698,
                  "OpenSees gives 65 mm on this copy of the record");
    addComparison(theses, "Prieto (2014), modified Blakeley, 1.4 s, cy 0.36, 0.406 g: peak",
                  {prietoPeak(sct), Quantity::Displacement}, 1.26,
                  "The rule is our reading of a text whose figures are missing");
    blocks.add(std::move(theses));
    blocks.add(batchErrorsTable(sct));
    return blocks;
}

CIMBRA_VALIDATION(responseValidation)

}  // namespace
}  // namespace cimbra::test
