// What the Response page compares under one record.
#pragma once

#include "core/dynamics/damage.h"
#include "core/member/fibre/fibre_column.h"
#include "core/project/project.h"

namespace cimbra {

/// The chosen column's period, strength and damping, with another rule.
struct ColumnWithRule {
    Rule rule = {Epp{}};

    static Option option() { return {"rule", msg("Another rule")}; }
};

/// An oscillator that stands for no column. It borrows the chosen column's mass, so that their forces compare.
struct FreeOscillator {
    Oscillator oscillator = {};

    static Option option() { return {"oscillator", msg("An oscillator")}; }
};

struct ColumnByFibres {
    FibreOptions options = {};

    static Option option() { return {"fibre", msg("Fibre column")}; }
};

struct ComparedModel {
    std::variant<ColumnWithRule, FreeOscillator, ColumnByFibres> kind = ColumnWithRule{};
    double scale = 1;     ///< multiplies the motion's own
    bool opened = false;  ///< by openAnalysis, and not edited since
    std::optional<double> tail = {};
};

enum class ShownColumns { Chosen, All, None };

inline constexpr std::size_t mostComparedModels = 5;

struct ResponseInputs {
    ShownColumns columns = ShownColumns::Chosen;
    std::vector<ComparedModel> models = {};
    DamageScale damage = {};  ///< for oscillators; a column has its own ultimate ductility
};

void describe(Fields& fields, ColumnWithRule& model);
void describe(Fields& fields, FreeOscillator& model);
void describe(Fields& fields, ColumnByFibres& model);
void describe(Fields& fields, ComparedModel& model);
void describe(Fields& fields, ResponseInputs& inputs);

/// Puts one analysis first on the Response page, in the place of the last one opened so.
/// `scale` multiplies the motion's own. The caller selects the motion.
void openAnalysis(Project& project, const Oscillator& oscillator, double scale, std::optional<double> tail = {});

}  // namespace cimbra
