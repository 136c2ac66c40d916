#include "core/codes/eurocode/en1998_2.h"

#include "core/codes/common/table_source.h"

#include "core/codes/common/stability.h"
#include "core/pier/cage_plan.h"

namespace cimbra {
namespace {

/// What the design spectrum divides the elastic one by. Below TB that falls from q towards 1.5.
double effectiveReduction(const SeismicDemand& demand, double period, double q) {
    if (const auto* own = demand.smooth() ? std::get_if<Ec8Spectrum>(&demand.spectrum.code) : nullptr) {
        const double rise = std::min(period / own->plateauStart(), 1.0);
        return std::min(q, (1 + 1.5 * rise) / std::lerp(2.0 / 3, 2.5 / q, rise));
    }
    const double start =
        demand.smooth() ? std::visit([](const auto& code) { return code.plateauStart(); }, demand.spectrum.code) : 0;
    return std::lerp(std::min(q, 1.5), q, std::min(period / std::max(start, 0.15), 1.0));
}

/// μd, 2.3.6.1.
double displacementDuctility(double q, double period, double cornerPeriod) {
    return std::min((q - 1) * std::max(1.25 * cornerPeriod / period, 1.0) + 1, 5 * q - 4);
}

double axialGrowth(double normalisedLoad) {
    return normalisedLoad > 0.1 ? 1 + 2 * std::pow(normalisedLoad - 0.1, 2) : 1;
}

/// The exponent of the biaxial rule of EN 1992-1-1, 5.8.9.
double biaxialExponent(const Cage& cage, double shareOfSquash) {
    if (cage.kind == CageKind::Round) return 2;
    return shareOfSquash < 0.7 ? std::lerp(1.0, 1.5, std::max(shareOfSquash - 0.1, 0.0) / 0.6)
                               : std::lerp(1.5, 2.0, std::min((shareOfSquash - 0.7) / 0.3, 1.0));
}

}  // namespace

Message en1998Seen(std::string_view clause) {
    return secondHand("EN 1998-2, " + std::string(clause));
}

Message en1998Unseen(std::string_view clause) {
    return unverified("EN 1998-2, " + std::string(clause));
}

En1998Code::En1998Code() : limits_(limitsFor(Behaviour::Ductile)) {}

std::vector<LimitRule> En1998Code::limitsFor(Behaviour behaviour) {
    return {{"behaviour_factor",
             msg("Behaviour factor q"),
             behaviour == Behaviour::Ductile ? 3.5 : 1.5,
             Laxer::Higher,
             {1, 6}},
            {"alpha_cc", verbatim("αcc"), 0.85, Laxer::Higher, {0.5, 1}},
            {"gamma_c", verbatim("γc"), 1.5, Laxer::Lower, {1, 2}},
            {"gamma_s", verbatim("γs"), 1.15, Laxer::Lower, {1, 2}},
            {"overstrength", msg("Overstrength"), 1.35, Laxer::Lower, {1, 3}},
            {"gamma_bd", verbatim("γBd"), 1.25, Laxer::Lower, {1, 2}},
            {"gamma_rp", verbatim("γR,p"), 1.4, Laxer::Lower, {1, 3}},
            {"steel_least", msg("Least steel ratio"), 0.002, Laxer::Lower, {0, 0.1}, Quantity::Ratio},
            {"steel_most", msg("Greatest steel ratio"), 0.04, Laxer::Higher, {0.001, 0.2}, Quantity::Ratio}};
}

void En1998Code::describeLimits(Fields& fields) {
    const Behaviour before = behaviour_;
    fields.choice(behaviour_,
                  {.key = "behaviour",
                   .label = msg("Behaviour"),
                   .help = msg("It sets q, the confinement and the shear to design for.")},
                  {{Behaviour::Ductile, "ductile", msg("Ductile")},
                   {Behaviour::LimitedDuctile, "limited-ductile", msg("Limited ductile")}});
    if (behaviour_ != before) limits_.setRules(limitsFor(behaviour_));
    limits_.describe(fields);
}

Pier En1998Code::analysed(const Pier& pier) const {
    Pier characteristic = pier;
    Materials& materials = characteristic.materials;
    materials.concrete.basis = materials.steel.basis = StrengthBasis::Nominal;
    materials.steel = materials.steel.withPreset(pier.section.bars.diameter);
    characteristic.analysis.yield = YieldRule::Extrapolated;
    return characteristic;
}

en1992::DesignStrengths En1998Code::strengthsOf(const Pier& pier) const {
    const Materials materials = specifiedMaterials(pier);
    const double concrete = materials.concrete.strength;
    return {concrete, limits_[Limit::LongTerm] * concrete / limits_[Limit::Concrete],
            materials.steel.yieldStress / limits_[Limit::Steel], materials.hoopYieldStress() / limits_[Limit::Steel],
            limits_[Limit::Concrete]};
}

RecordSuiteRule En1998Code::suiteRule() const {
    return {3, 7, PairOrdinate::Srss, 1.3, {0.2, 1.5}, en1998Unseen("3.2.3, 4.2.4")};
}

BridgeRules En1998Code::bridgeRules() const {
    return {.otherDirection = 0.3, .combinationSource = en1998Unseen("4.2.1.4")};
}

Term En1998Code::normalisedLoad(const Subject& subject, double load, CheckWriter& write) {
    return write.step(checks::axial().label, "η_k", "[N_Ed]/([A_g]·[f_ck])",
                      {{"N_Ed", as::force(load)},
                       {"A_g", as::area(subject.cage.grossArea)},
                       {"f_ck", as::stress(subject.concreteStrength)}},
                      {load / (subject.cage.grossArea * subject.concreteStrength)}, en1998Seen("5.3"));
}

Term En1998Code::behaviourFactor(const Subject& subject, const CheckedDirection& direction, CheckWriter& write) const {
    const double most = limits_[Limit::Behaviour];
    if (behaviour_ == Behaviour::LimitedDuctile)
        return write.given(msg("Behaviour factor q"), "q", {most}, secondHandTable("EN 1998-2", "4.1"));
    const double span = direction.capacity.hinge.height;
    const double depth = direction.capacity.section.layout.depth();
    Term q = write.step(msg("Behaviour factor q"), "q", "max([q_0]·min(√([L]/(3·[D])), 1), 1)",
                        {{"q_0", {most}}, {"L", as::length(span)}, {"D", as::length(depth)}},
                        {std::max(most * std::min(std::sqrt(span / (3 * depth)), 1.0), 1.0)},
                        secondHandTable("EN 1998-2", "4.1"));
    if (span < depth)
        q = write.given(msg("Behaviour factor of a pier that is shorter than it is deep"), "q", {1},
                        en1998Unseen("4.1.6"));
    if (direction.column.axialLoad <= 0.3 * subject.cage.grossArea * subject.concreteStrength) return q;
    const Term axial = normalisedLoad(subject, direction.column.axialLoad, write);
    return write.step(msg("Behaviour factor under a heavy load"), "q", "max([q] − ([η_k] − 0.3)/0.3·([q] − 1), 1)",
                      {q, axial}, {std::max(valueOf(q) - (valueOf(axial) - 0.3) / 0.3 * (valueOf(q) - 1), 1.0)},
                      en1998Unseen("4.1.6"));
}

void En1998Code::adjustDemands(const Subject& subject, std::vector<CheckedDirection>& directions) const {
    if (subject.demand.source == DemandSource::TimeHistory) return;
    for (CheckedDirection& direction : directions) {
        CheckWriter write(direction.explanation);
        const Term q = behaviourFactor(subject, direction, write);
        const Message source = en1998Unseen("2.3.6.1");
        const Term ductility =
            write.step(msg("Displacement ductility"), "μ", "min(([q] − 1)·max(1.25·[T_C]/[T], 1) + 1, 5·[q] − 4)",
                       {q, {"T_C", {subject.cornerPeriod, Quantity::Time}}, {"T", {direction.period, Quantity::Time}}},
                       {displacementDuctility(valueOf(q), direction.period, subject.cornerPeriod)}, source);
        const double reduction = effectiveReduction(subject.demand, direction.period, valueOf(q));
        direction.elasticDemand = direction.demand;
        direction.demand = valueOf(
            write.step(msg("Design displacement, with r the elastic spectrum over the design one"), "Δ_d",
                       "[μ]·[Δ_e]/[r]", {ductility, {"Δ_e", as::displacement(direction.demand)}, {"r", {reduction}}},
                       as::displacement(valueOf(ductility) * direction.demand / reduction), source));
    }
}

// A time history may not relax what the spectrum asks of the strength (4.2.4.1), so its records' spectra stand in.
std::pair<Term, Term> En1998Code::seismicMoments(const Subject& subject, const CheckedDirection& direction,
                                                 CheckWriter& write) const {
    const Oscillator& oscillator = direction.oscillator;
    const Term q = behaviourFactor(subject, direction, write);
    const double elastic = direction.elasticDemand
                               ? *direction.elasticDemand
                               : subject.demand.elastic({&direction.period, 1}, oscillator.damping).front();
    const double reduction = effectiveReduction(subject.demand, direction.period, valueOf(q));
    const double stiffness = oscillator.spring().strength / oscillator.yieldDisplacement();
    const auto* own = subject.demand.smooth() ? std::get_if<Ec8Spectrum>(&subject.demand.spectrum.code) : nullptr;
    const double floor =
        own == nullptr ? 0 : 0.2 * own->rockOrdinate * subject.demand.spectrum.scale * gravity * oscillator.mass;
    const Term force =
        write.step(msg("Design force, not below that of 0.2·ag"), "V_Ed", "max([k]·[Δ_e]/[r], [V_min])",
                   {{"k", {stiffness, Quantity::Stiffness}},
                    {"Δ_e", as::displacement(elastic)},
                    {"r", {reduction}},
                    {"V_min", as::force(floor)}},
                   as::force(std::max(stiffness * elastic / reduction, floor)), unverified("EN 1998-1, 3.2.2.5"));
    const double span = direction.capacity.hinge.height;
    const Term first = write.step(msg("Moment at the hinge"), "M_E", "[V_Ed]·[L]", {force, {"L", as::length(span)}},
                                  as::moment(valueOf(force) * span));
    const double sway = direction.demand / direction.capacity.hinge.cantilevers;
    const double load = std::max(direction.column.axialLoad, 0.0);
    return {first, write.step(msg("With its second-order part, where d is the sway over the span"), "M_Ed",
                              "[M_E] + (1 + [q])/2·[d]·[N_Ed]",
                              {first, q, {"d", as::displacement(sway)}, {"N_Ed", as::force(load)}},
                              as::moment(valueOf(first) + (1 + valueOf(q)) / 2 * sway * load), en1998Unseen("5.4"))};
}

double En1998Code::resistingMoment(const Subject& subject, double load, double angle) const {
    const en1992::DesignStrengths strengths = strengthsOf(subject.pier);
    const StrengthSurface surface(en1992::designSection(subject.pier, strengths), strengths.block());
    return std::max(surface.at(load, angle).momentAt(angle), 0.0);
}

double En1998Code::overstrengthMoment(const Subject& subject, const CheckedDirection& column) const {
    const double load = column.column.axialLoad;
    return limits_[Limit::Overstrength] * axialGrowth(load / (subject.cage.grossArea * subject.concreteStrength)) *
           resistingMoment(subject, load, column.angle);
}

void En1998Code::checkFlexure(const Subject& subject, const std::vector<CheckedDirection>& all,
                              const CheckedDirection& column, CheckWriter& write) const {
    const Message source = en1998Unseen("5.6.3");
    const double load = column.column.axialLoad;
    const Term moment = seismicMoments(subject, column, write).second;
    const Term strength = write.given(msg("Design resistance, by the stress block under this axial load"), "M_Rd",
                                      as::moment(resistingMoment(subject, load, column.angle)), source);
    const auto square = std::ranges::find_if(
        all, [&](const CheckedDirection& each) { return std::abs(std::cos(each.angle - column.angle)) < 1e-6; });
    const CheckedDirection& other = square != all.end() ? *square : column;
    Explanation unshown;
    CheckWriter aside(unshown);
    const Term across =
        write.given(msg("Moment from 30 % of the earthquake in the other direction"), "M_2",
                    as::moment(0.3 * valueOf(seismicMoments(subject, other, aside).second)), en1998Unseen("4.2.1.4"));
    const double resisted = &other == &column ? valueOf(strength) : resistingMoment(subject, load, other.angle);
    const en1992::DesignStrengths strengths = strengthsOf(subject.pier);
    const double exponent = biaxialExponent(
        subject.cage, load / (subject.cage.grossArea * strengths.concrete + subject.cage.steelArea * strengths.bars));
    const double equivalent = valueOf(across) * (resisted > 0 ? valueOf(strength) / resisted : 1);
    const Term both = write.step(
        msg("Both moments, as one"), "M", "([M_Ed]^([a]) + ([M_2]·[M_Rd]/[M_Rd,2])^([a]))^(1/[a])",
        {moment, {"a", {exponent}}, across, strength, {"M_Rd,2", as::moment(resisted)}},
        as::moment(std::pow(std::pow(valueOf(moment), exponent) + std::pow(equivalent, exponent), 1 / exponent)),
        unverified("EN 1992-1-1, 5.8.9"));
    write.atMost(checks::flexure(), both.value, strength.value, source);
}

void En1998Code::checkShear(const Subject& subject, const CheckedDirection& column, CheckWriter& write) const {
    const Cage& cage = subject.cage;
    const ShearWeb web = column.shearWeb(cage);
    const Term span{"L", as::length(column.capacity.hinge.height)};
    const bool ductile = behaviour_ == Behaviour::Ductile;
    const Message source = en1998Unseen(ductile ? "5.6.3" : "5.6.2");
    Term shear;
    if (ductile) {
        const Term axial = normalisedLoad(subject, column.column.axialLoad, write);
        const double moment = overstrengthMoment(subject, column);
        const double factor = limits_[Limit::Overstrength];
        const Term over =
            write.step(msg("Moment at overstrength"), "M_o", "[γ_o]·(1 + 2·max([η_k] − 0.1, 0)^2)·[M_Rd]",
                       {{"γ_o", {factor}}, axial, {"M_Rd", as::moment(moment / factor / axialGrowth(valueOf(axial)))}},
                       as::moment(moment), en1998Unseen("5.3"));
        shear = write.step(msg("Shear at overstrength"), "V_o", "[M_o]/[L]", {over, span},
                           as::force(moment / valueOf(span)), en1998Unseen("5.3"));
    } else {
        Explanation unshown;
        CheckWriter aside(unshown);
        const Term moment = seismicMoments(subject, column, aside).first;
        shear = write.step(msg("Shear of the unreduced earthquake"), "V_o", "[q]·[M_E]/[L]",
                           {{"q", {limits_[Limit::Behaviour]}}, moment, span},
                           as::force(limits_[Limit::Behaviour] * valueOf(moment) / valueOf(span)), source);
    }
    const auto check = [&](const Option& name, const en1992::Truss& truss) {
        const Term resistance = en1992::shearResistance(truss, strengthsOf(subject.pier), source, write);
        const double factor = limits_[Limit::Shear];
        write.atMost(name, shear.value,
                     write
                         .step(msg("Against a brittle failure"), "V_R", "[V_Rd]/[γ_Bd]",
                               {resistance, {"γ_Bd", {factor}}}, as::force(valueOf(resistance) / factor), source)
                         .value,
                     source);
    };
    const double depth = en1992::effectiveDepth(cage, web);
    const double area = web.legs * cage.hoopArea();
    // A hinge loses its cover, so only its core counts.
    const double toCore = subject.pier.section.cover + cage.hoopDiameter / 2;
    const double webs = cage.kind == CageKind::Hollow ? 2 : 1;
    const double spacing = subject.pier.section.hoops.spacing;
    check(checkName(CheckKind::Shear),
          ductile ? en1992::Truss{std::max(web.width - 2 * webs * toCore, 0.0), depth - toCore, area / spacing, 1}
                  : en1992::Truss{web.width, depth, area / spacing, 2.5});
    check(checks::shearOutside(), {web.width, depth, area / spacingOutside(subject.pier), 2.5});
    if (valueOf(span) < 2 * web.depth)
        write.how().warn(
            msg("The pier is shorter than twice its depth, and the code's checks of diagonal tension and sliding are "
                "not made."));
}

void En1998Code::checkHinge(const Subject& subject, const std::vector<CheckedDirection>& all,
                            CheckedDirection& column) const {
    CheckWriter write(column.explanation, column.name);
    const double yield = column.withCapSway(column.capacity.yield.displacement);
    const double reach = column.displacementCapacity();
    const double factor = limits_[Limit::Rotation];
    const Term allowed =
        write.step(msg("Design displacement capacity"), "Δ_c", "min([Δ_y] + ([Δ_u] − [Δ_y])/[γ_R], [Δ_u])",
                   {{"Δ_y", as::displacement(yield)}, {"Δ_u", as::displacement(reach)}, {"γ_R", {factor}}},
                   as::displacement(std::min(yield + (reach - yield) / factor, reach)), en1998Unseen("4.2.4.4"));
    write.atMost(checkName(CheckKind::Displacement), as::displacement(column.demand), allowed.value,
                 en1998Unseen("4.2.4.4"));
    if (const auto buckling = bucklingCheck(column.capacity, column.column.axialLoad, column.explanation))
        write.atMost(checkName(CheckKind::PDelta), buckling->demand, buckling->capacity, buckling->source);
    checkFlexure(subject, all, column, write);
    checkShear(subject, column, write);
}

Code en1998Code() {
    return Code(std::make_shared<En1998Code>());
}

}  // namespace cimbra
