// Rules with parameters drawn from their own descriptions, so that a property test covers any rule that is added.
#pragma once

#include "core/hysteresis/rule.h"
#include "tests/support/test.h"

namespace cimbra::test {

/// Each number anywhere in its range, or left as it is; a low value is likelier than a high one.
inline Rule withRandomParameters(Rule rule, Dice& dice) {
    for (const Entry& entry : entries(rule)) {
        if (entry.path == "model" || dice.from(0, 3) == 0) continue;
        if (entry.kind == FieldKind::Choice) {
            const auto chosen = static_cast<std::size_t>(dice.from(0, static_cast<int>(entry.options.size()) - 1));
            assign(rule, {entry.path, std::string(entry.options[chosen].key)});
        } else {
            const Range range = entry.field.range;
            const double share = std::pow(dice.between(0, 1), 2);
            const bool negative = range.min < 0 && dice.from(0, 1) == 0;
            assign(rule,
                   {entry.path, negative ? share * range.min : std::lerp(std::max(0.0, range.min), range.max, share)});
        }
    }
    return rule;
}

/// One row of a data-driven test for each rule, under its key.
inline void addRowForEachRule() {
    QTest::addColumn<int>("index");
    int index = 0;
    for (const Rule& rule : allRules()) QTest::newRow(std::string(rule.name().key).c_str()) << index++;
}

inline Rule ruleOfRow() {
    QFETCH(const int, index);
    return allRules().at(static_cast<std::size_t>(index));
}

}  // namespace cimbra::test
