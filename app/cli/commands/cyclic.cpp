// cimbra-cli cyclic: a hysteresis rule along a path of displacements.
#include "core/hysteresis/cyclic.h"

#include "app/cli/inputs.h"

namespace cimbra {
namespace {

Output runCyclic(const Arguments& arguments) {
    if (!arguments.has("--model")) throw InputError(msg("A value is needed."), "--model");
    Rule rule;
    applyRuleOptions(arguments, rule);
    const Spring spring{arguments.quantity("--stiffness", Quantity::Stiffness),
                        arguments.quantity("--strength", Quantity::Force)};
    const CyclicResult result =
        followPath(rule, spring, arguments.list("--path", Quantity::Displacement), arguments.progress);

    Output output{.json = {{"displacement", result.displacement}, {"force", result.force}, {"work", result.work}}};
    Table table{rule.name().label, {{msg("Displacement"), Quantity::Displacement}, {msg("Force"), Quantity::Force}}};
    for (std::size_t i = 0; i < result.force.size(); ++i) {
        table.rows.push_back(
            {Measure{result.displacement[i], Quantity::Displacement}, Measure{result.force[i], Quantity::Force}});
    }
    output.blocks.add(std::move(table));
    output.blocks.add(Paragraph{msg("Work: %1", Measure{result.work, Quantity::Energy})});
    return output;
}

}  // namespace

Command cyclicCommand() {
    return {"cyclic",
            "The forces of a hysteresis rule along a path of displacements",
            {modelParameter(),
             {"--stiffness", "The initial stiffness"},
             {"--strength", "The yield force"},
             {"--path", "The displacements: a,b,c or from:to:count", Arity::Required},
             setParameter()},
            runCyclic};
}

}  // namespace cimbra
