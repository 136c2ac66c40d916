#include "core/project/editing.h"

#include "core/base/error.h"
#include "core/codes/ntc2001/bent/bent_design.h"
#include "core/design/search/remedies.h"
#include "core/pier/detailing.h"
#include "core/project/evaluation.h"
#include "core/project/parts/design_part.h"
#include "core/project/project_bridge.h"

namespace cimbra {
namespace {

std::string freeBasisName(const OtherBases& others) {
    for (std::size_t number = others.items.size() + 1;; ++number) {
        std::string name = "S" + std::to_string(number);
        if (std::ranges::count(others.items, name, &OtherBasis::name) == 0) return name;
    }
}

void followRenaming(Project& project, const std::string& from, const std::string& to, const std::string& field) {
    if (to.empty() || std::ranges::count(project.otherBases->items, to, &OtherBasis::name) > 1)
        throw InputError(msg("Each site and code needs a name of its own."), field);
    for (Column& pier : project.columns) {
        if (!from.empty() && pier.parts->basis == from) pier.parts.edit([&](PierParts& parts) { parts.basis = to; });
    }
}

std::string freePierName(const Project& project, const std::string& stem, std::size_t number) {
    for (;; ++number) {
        std::string name = number == 0 ? stem : stem + std::to_string(number);
        if (std::ranges::count(project.columns, name, &Column::name) == 0) return name;
    }
}

void addSupport(Project& project, BridgePlan& plan) {
    BridgeSupport support = plan.supports.empty() ? BridgeSupport{} : plan.supports.back();
    const auto model = std::ranges::find(project.columns, support.pier, &Column::name);
    Column pier = model == project.columns.end() ? project.columns.back() : *model;
    support.pier = pier.name = freePierName(project, "P", plan.supports.size() + 1);
    project.columns.push_back(std::move(pier));
    plan.supports.push_back(std::move(support));
}

void joinSpansAt(std::vector<double>& spans, std::size_t support) {
    if (support + 1 >= spans.size()) return;
    spans[support] = std::min(spans[support] + spans[support + 1], longestSpan);
    spans.erase(spans.begin() + static_cast<std::ptrdiff_t>(support) + 1);
}

/// After an edit of the plan that had so many supports.
void keepInStep(Project& project, BridgePlan& plan, std::size_t supports, const FieldEdit& edit) {
    std::vector<double>& spans = plan.layout.spans;
    if (spans.empty() || spans.size() > mostSpans)
        throw InputError(msg("A bridge has from 1 to %1 spans.", mostSpans), edit.path);
    if (plan.supports.size() < supports) joinSpansAt(spans, std::stoul(edit.path.substr(edit.path.rfind('.') + 1)));
    if (plan.supports.size() > supports) {
        plan.supports.pop_back();
        spans.push_back(spans.back());
    }
    plan.supports.resize(std::min(plan.supports.size(), spans.size() - 1));
    while (plan.supports.size() + 1 < spans.size()) addSupport(project, plan);
}

}  // namespace

std::vector<Entry> pierEntries(const Project& project, std::size_t pier) {
    const Pier shown = project.columns.at(pier);
    std::vector<Entry> all = entries(shown);
    std::vector<std::string_view> given;
    if (shown.parts->spans) given = {"axial_load", "dynamics.mass"};
    if (supportOf(project, pier))
        given = {"axial_load",           "dynamics.mass",     "section.angle", "analysis.bending",
                 "frame.bending_across", "frame.mass_across", "spans"};
    for (Entry& entry : all) {
        if (std::ranges::count(given, entry.path) > 0) entry.field.showing = Showing::Hidden;
    }
    return all;
}

void editPier(Project& project, std::size_t pier, const FieldEdit& edit, const CodeFindings* findings) {
    Pier edited = project.columns.at(pier);
    const PierDetailing before = *edited.parts->detailing;
    assign(edited, edit);
    if (findings != nullptr && findings->frame) {
        const GivenBentSteel start = findings->frame->reinforcement();
        edited.parts.edit([&](PierParts& parts) {
            parts.detailing.edit([&](PierDetailing& now) {
                if (now.cap && !before.cap && start.cap) now.cap = start.cap;
                if (now.joints && !before.joints && start.joints) now.joints = start.joints;
            });
        });
    }
    const auto support = supportOf(project, pier);
    const std::string& name = project.columns[pier].name;
    if (support && edited.name != name && std::ranges::count(project.columns, name, &Column::name) == 1)
        project.bridge.edit([&](BridgeInputs& inputs) { inputs.plan->supports[*support].pier = edited.name; });
    project.columns[pier] = edited;
}

std::size_t duplicatePier(Project& project, std::size_t pier, const std::string& name) {
    Column copy = project.columns.at(pier);
    copy.name = freePierName(project, name, 0);
    project.columns.push_back(std::move(copy));
    return project.columns.size() - 1;
}

void removePier(Project& project, std::size_t pier) {
    const auto support = supportOf(project, pier);
    if (support && std::ranges::count(project.columns, project.columns[pier].name, &Column::name) == 1) {
        project.bridge.edit([&](BridgeInputs& inputs) {
            joinSpansAt(inputs.plan->layout.spans, *support);
            inputs.plan->supports.erase(inputs.plan->supports.begin() + static_cast<std::ptrdiff_t>(*support));
        });
    }
    project.columns.erase(project.columns.begin() + static_cast<std::ptrdiff_t>(pier));
}

void editBridge(Project& project, const FieldEdit& edit) {
    const std::optional<BridgePlan> before = project.bridge->plan;
    project.bridge.edit([&](BridgeInputs& inputs) {
        assign(inputs, edit);
        if (!inputs.plan) return;
        BridgePlan& plan = *inputs.plan;
        if (before) return keepInStep(project, plan, before->supports.size(), edit);
        for (const Column& pier : project.columns) {
            if (plan.supports.size() + 1 < mostSpans) plan.supports.push_back({pier.name});
        }
        plan.layout.spans.resize(plan.supports.size() + 1, plan.layout.spans.back());
    });
}

Remedies remediesOf(const Project& project, std::size_t pier, const Progress& progress) {
    if (!supportOf(project, pier)) return remediesFor(project.columns.at(pier), basisOf(project, pier), progress);
    ResultCache cache;
    const auto rated = [&](const Project& tried) {
        return evaluateVerdict(tried, ProjectBridge(tried), pier, cache, progress.part(1, 1)).outcome.ratios();
    };
    Remedies found = remediesFor(placedPier(project, pier), basisOf(project, pier), progress);
    found.failed = rated(project).all();
    std::erase_if(found.failed, [](const RatedCheck& check) { return check.ratio <= 1; });
    for (Remedy& remedy : found.remedies) {
        Project tried = project;
        remedy.pier = unseated(remedy.pier.value(), project.columns[pier]);
        tried.columns[pier] = *remedy.pier;
        remedy.mended.clear();
        try {
            remedy.ratios = rated(tried);
        } catch (const Error&) {
            continue;  // it mends nothing
        }
        std::ranges::copy_if(found.failed, std::back_inserter(remedy.mended),
                             [&](const RatedCheck& check) { return remedy.ratios.of(check.key) <= 1; });
    }
    std::erase_if(found.remedies, [](const Remedy& remedy) { return remedy.mended.empty(); });
    std::stable_partition(found.remedies.begin(), found.remedies.end(),
                          [](const Remedy& remedy) { return remedy.ratios.passes(); });
    return found;
}

void editBases(Project& project, const FieldEdit& edit) {
    const std::vector<OtherBasis> before = project.otherBases->items;
    assignField([&](Fields& fields) { describeBases(fields, project); }, edit);
    const std::size_t count = project.otherBases->items.size();
    if (count == before.size() + 1) {
        project.otherBases.edit([&](OtherBases& others) {
            others.items.back() = {freeBasisName(others), *project.site, *project.code};
        });
    }
    for (std::size_t i = 0; count == before.size() && i < count; ++i) {
        const std::string name = project.otherBases->items[i].name;
        if (name != before[i].name) followRenaming(project, before[i].name, name, edit.path);
    }
}

void editDesignTools(Project& project, const FieldEdit& edit) {
    project.design.edit([&](DesignInputs& inputs) { assign(inputs, edit); });
    if (edit.path == "sizer" && project.design->sizer && !project.code->chosen()) project.code = newProject().code;
}

std::optional<Column> proposalFor(const Project& project, std::size_t pier, const Progress& progress) {
    const DesignBasis basis = basisOf(project, pier);
    if (!basis.code.chosen()) return std::nullopt;
    const Pier drawn = project.columns.at(pier);
    const std::optional<Pier> proposed = basis.code->proposed(placedPier(project, pier), basis.demand, progress);
    if (!proposed) return std::nullopt;
    Pier built = drawn;
    built.section = proposed->section;
    built.parts.edit([&](PierParts& parts) { parts.detailing = proposed->parts->detailing; });
    if (fingerprint(built) == fingerprint(drawn)) return std::nullopt;
    return built;
}

}  // namespace cimbra
