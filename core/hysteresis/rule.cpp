#include "core/hysteresis/rule.h"

namespace cimbra {

Option Rule::name() const {
    return std::visit([](const auto& rule) { return rule.option(); }, model);
}

void describe(Fields& fields, Rule& rule) {
    fields.variant(rule.model, {.key = "model",
                                .label = msg("Model"),
                                .help = msg("How the force follows the displacement through cycles."),
                                .presence = Presence::Required});
}

}  // namespace cimbra
