#include "core/project/basis.h"

#include "core/base/error.h"
#include "core/design/verdict.h"
#include "core/pier/detailing.h"
#include "core/project/project_bridge.h"
#include "core/project/released_views.h"

namespace cimbra {
namespace {

bool isChosenMotion(const DemandChoice& choice, const Motion& motion) {
    return choice.record.empty() ? motion.inVerdict : motion.record.name == choice.record;
}

Field siteField() {
    return {.key = "site", .label = msg("Site"), .since = 2};
}

Field codeField() {
    return {.key = "code", .label = msg("Code"), .since = 2};
}

}  // namespace

void describeDemand(Fields& fields, DemandChoice& choice, TimeHistories histories) {
    std::vector<Choice<DemandSource>> sources{{DemandSource::Spectrum, "spectrum", msg("Design spectrum")},
                                              {DemandSource::RecordSpectra, "record-spectra", msg("Records' spectra")}};
    if (histories == TimeHistories::Offered)
        sources.push_back({DemandSource::TimeHistory, "time-history", msg("Time history")});
    fields.choice(choice.source,
                  {.key = "source",
                   .label = msg("Earthquake from"),
                   .help = msg("A code's spectrum or a table, or the records of the Motions page.")},
                  sources);
    if (choice.source == DemandSource::Spectrum)
        return fields.group(choice.spectrum, {.key = "spectrum", .label = msg("Design spectrum")});
    fields.text(choice.record, {.key = "record",
                                .label = msg("Record"),
                                .help = msg("One record, or the suite of all those that count in the verdict.")});
    fields.number(choice.scale, {.key = "scale",
                                 .label = msg("Factor"),
                                 .help = msg("Multiplies each record, on top of its own scale."),
                                 .range = {0.001, 100}});
    if (choice.record.empty()) describe(fields, choice.statistic);
}

void describe(Fields& fields, Site& site) {
    describeDemand(fields, site.demand, TimeHistories::Offered);
    if (site.demand.source == DemandSource::Spectrum) return;
    fields.group(site.target, {.key = "target",
                               .label = msg("Target spectrum"),
                               .help = msg("The design spectrum that the code's rule holds the records to."),
                               .since = 2});
}

void describe(Fields& fields, OtherBasis& basis) {
    fields.text(basis.name,
                {.key = "name", .label = msg("Name"), .help = msg("What piers choose this site and code by.")});
    fields.group(basis.site, siteField());
    fields.group(basis.code, codeField());
}

void describeBases(Fields& fields, Project& project) {
    project.site.edit([&](Site& site) { fields.group(site, siteField()); });
    project.code.edit([&](Code& code) { fields.group(code, codeField()); });
    project.otherBases.edit([&](OtherBases& others) {
        fields.list(others.items, {.key = "other_bases",
                                   .label = msg("Other sites and codes"),
                                   .help = msg("For a pier on other ground, or to compare codes side by side."),
                                   .range = {0, 50},
                                   .since = 2});
    });
}

Project newProject() {
    Project project;
    Column& pier = project.columns.front();
    pier.materials.steel = Steel{.preset = SteelPreset::A706}.withPreset(pier.section.bars.diameter);
    pier.dynamics.fitted = FittedRule::Degrading;
    pier.dynamics.verdictBy = ShakingModel::Fibres;
    pier.section.hoops = {HoopKind::Spiral, 0.02, 0.11};
    pier.parts.edit(
        [](PierParts& parts) { parts.detailing.edit([](PierDetailing& detailing) { detailing.footingDepth = 1.8; }); });
    project.code.edit([](Code& code) { code = allCodes().front(); });
    project.site.edit([](Site& site) { site.demand.spectrum = {AashtoSpectrum{0.35, 0.85, 0.5}}; });
    return project;
}

OtherBasis chosenBasis(const Project& project, std::size_t pier) {
    if (viewsWereEdited(project)) return chosenBasis(reconciled(project), pier);
    const std::string& name = project.columns.at(pier).parts->basis;
    if (name.empty()) return {{}, *project.site, *project.code};
    const std::vector<OtherBasis>& others = project.otherBases->items;
    const auto found = std::ranges::find(others, name, &OtherBasis::name);
    if (found != others.end()) return *found;
    throw InputError(msg("The project has no site and code called “%1”. Choose another.", name), "basis");
}

SeismicDemand resolvedDemand(const Project& project, const DemandChoice& choice) {
    SeismicDemand demand{.source = choice.source, .spectrum = choice.spectrum};
    if (choice.record.empty()) demand.statistic = choice.statistic;
    for (const Motion& motion : project.motions) {
        if (!demand.smooth() && isChosenMotion(choice, motion))
            demand.records.push_back({motion.processed(), motion.scale * choice.scale, motion.pair});
    }
    if (!demand.smooth() && demand.records.empty() && !choice.record.empty())
        throw InputError(msg("The project has no record called “%1”. Choose another.", choice.record), "record");
    checkUsable(demand);
    return demand;
}

std::vector<DemandRecord> countedRecords(const Project& project, const OtherBasis& basis) {
    std::vector<DemandRecord> records;
    for (const Motion& motion : project.motions) {
        if (motion.inVerdict && !shakenByCheck(basis, motion))
            records.push_back({motion.processed(), motion.scale, motion.pair});
    }
    return records;
}

DesignBasis basisOf(const Project& project, std::size_t pier) {
    const OtherBasis chosen = chosenBasis(project, pier);
    if (const auto support = supportOf(project, pier))
        return {chosen.code,
                chosen.code.chosen() ? ProjectBridge(project).demandOn(*support, chosen, {}) : SeismicDemand{}};
    DesignBasis basis(chosen.code, {}, countedRecords(project, chosen));
    if (chosen.code.chosen())
        basis.demand = inField("site", [&] { return resolvedDemand(project, chosen.site.demand); });
    return basis;
}

Pier placedPier(const Project& project, std::size_t pier) {
    return ProjectBridge(project).placed(pier);
}

Pier analysedPier(const Project& project, std::size_t pier) {
    const Code code = chosenBasis(project, pier).code;
    return code.chosen() ? code->analysed(placedPier(project, pier)) : placedPier(project, pier);
}

std::uint64_t pierKey(const Project& project, std::size_t pier) {
    if (viewsWereEdited(project)) return pierKey(reconciled(project), pier);
    Digest digest;
    if (supportOf(project, pier))
        return digest.add(ProjectBridge(project).key()).add(project.columns[pier].name).value();
    digest.add(fingerprint(Pier(project.columns.at(pier)))).add(fingerprint(*project.code));
    for (const OtherBasis& other : project.otherBases->items) digest.add(other.name).add(fingerprint(other.code));
    return digest.value();
}

std::uint64_t basisKey(const Project& project, std::size_t pier) {
    if (viewsWereEdited(project)) return basisKey(reconciled(project), pier);
    Digest digest;
    digest.add(project.columns.at(pier).parts->basis).add(fingerprint(*project.site)).add(fingerprint(*project.code));
    for (const OtherBasis& other : project.otherBases->items) digest.add(fingerprint(other));
    for (const Motion& motion : project.motions) digest.add(fingerprint(motion));
    return digest.value();
}

const DesignSpectrum* projectSpectrum(const Project& project) {
    const DemandChoice* demand = siteDemand(project);
    return demand != nullptr && demand->source == DemandSource::Spectrum ? &demand->spectrum : nullptr;
}

bool shakenByCheck(const OtherBasis& basis, const Motion& motion) {
    const DemandChoice& demand = basis.site.demand;
    return basis.code.chosen() && demand.source == DemandSource::TimeHistory && isChosenMotion(demand, motion);
}

}  // namespace cimbra
