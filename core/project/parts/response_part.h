// What the Response page compares under one record.
#pragma once

#include "core/dynamics/oscillator.h"
#include "core/project/project.h"

namespace cimbra {

/// The chosen column's period, strength and damping, with another rule.
struct ColumnWithRule {
    Rule rule = {Epp{}};

    static Option option() { return {"rule", msg("The column with another rule")}; }
};

/// An oscillator that stands for no column. It borrows the chosen column's mass, so that their forces compare.
struct FreeOscillator {
    Oscillator oscillator = {};

    static Option option() { return {"oscillator", msg("An oscillator")}; }
};

struct ComparedModel {
    std::variant<ColumnWithRule, FreeOscillator> kind = ColumnWithRule{};
    double scale = 1;     ///< multiplies the motion's own
    bool opened = false;  ///< by openAnalysis, and not edited since
};

enum class ShownColumns { Chosen, All, None };

inline constexpr std::size_t mostComparedModels = 5;

struct ResponseInputs {
    ShownColumns columns = ShownColumns::Chosen;
    std::vector<ComparedModel> models = {};
};

void describe(Fields& fields, ColumnWithRule& model);
void describe(Fields& fields, FreeOscillator& model);
void describe(Fields& fields, ComparedModel& model);
void describe(Fields& fields, ResponseInputs& inputs);

/// Puts one analysis first on the Response page, in the place of the last one opened so.
/// `scale` multiplies the motion's own. The caller selects the motion.
void openAnalysis(Project& project, const Oscillator& oscillator, double scale);

}  // namespace cimbra
