// An oscillator under a ground motion.
#include "core/base/error.h"
#include "core/exchange/opensees/export.h"
#include "core/exchange/opensees/shaking.h"

namespace cimbra {
namespace {

using MaterialArguments = std::vector<OpenSeesScript::Argument>;

/// Of material 1. Empty for a rule that OpenSees lacks.
MaterialArguments materialOf(const Rule& rule, Spring spring) {
    const double k = spring.stiffness;
    const double fy = spring.strength;
    const double dy = spring.yieldDisplacement();
    const auto peakOriented = [&](double hardening, double exponent) {
        const double far = hardening < 0 ? 1 - 0.99 / hardening : 1000;
        const double force = fy * (1 + hardening * (far - 1));
        return MaterialArguments{"Hysteretic", 1,         fy,  dy,  force, far * dy, -fy,     -dy,
                                 -force,       -far * dy, 1.0, 1.0, 0.0,   0.0,      exponent};
    };
    if (std::holds_alternative<Elastic>(rule.model)) return {"Elastic", 1, k};
    if (std::holds_alternative<Epp>(rule.model)) return {"ElasticPP", 1, k, dy};
    if (const auto* own = std::get_if<Bilinear>(&rule.model)) return {"Steel01", 1, fy, k, own->hardening};
    if (const auto* own = std::get_if<Clough>(&rule.model)) return peakOriented(own->hardening, own->unloadingExponent);
    if (const auto* own = std::get_if<Takeda>(&rule.model)) return peakOriented(own->hardening, own->unloadingExponent);
    if (const auto* own = std::get_if<FlagShaped>(&rule.model))
        return {"SelfCentering", 1, k, own->hardening * k, fy, own->dissipation};
    if (const auto* own = std::get_if<BoucWen>(&rule.model)) {
        const double unit = std::pow(dy, -own->exponent);
        return {"BoucWen", 1,  own->hardening, k, own->exponent, (1 - own->beta) * unit, own->beta * unit, 1.0, 0.0,
                0.0,       0.0};
    }
    return {};
}

}  // namespace

bool openSeesHas(const Rule& rule) {
    return !materialOf(rule, {}).empty();
}

std::vector<Message> exportResponse(const Oscillator& oscillator, const Record& record, const Shaking& shaking,
                                    const std::filesystem::path& path) {
    if (!openSeesHas(oscillator.rule))
        throw InputError(msg("OpenSees has no rule like “%1”. Export another model, or the fibre column.",
                             oscillator.rule.name().label));
    const Spring spring = oscillator.spring();
    OpenSeesScript script(path, "One mass on a hysteretic spring, shaken at its base");
    if (std::holds_alternative<Takeda>(oscillator.rule.model))
        script.warn(
            msg("OpenSees's material lacks the inner loops of Takeda's rule, and always reloads toward the peak."));
    script.call("model", {"basic", "-ndm", 1, "-ndf", 1});
    script.call("node", {1, 0.0});
    script.call("node", {2, 0.0, "-mass", oscillator.mass});
    script.call("fix", {1, 1});
    script.call("uniaxialMaterial", materialOf(oscillator.rule, spring));
    script.call("element", {"zeroLength", 1, 1, 2, "-mat", 1, "-dir", 1});
    if (oscillator.stability > 0) {
        script.comment("P-delta, as a negative spring");
        script.call("uniaxialMaterial", {"Elastic", 2, -oscillator.stability * spring.stiffness});
        script.call("element", {"zeroLength", 2, 1, 2, "-mat", 2, "-dir", 1});
    }
    addShaking(script, {{&record}}, shaking, oscillator.period, oscillator.damping);
    return script.save();
}

}  // namespace cimbra
