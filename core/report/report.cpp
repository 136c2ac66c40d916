#include "core/report/report.h"

#include <algorithm>

#include "core/base/overloaded.h"

namespace cimbra {
namespace {

Message entryValue(const Entry& entry) {
    const Quantity quantity = entry.field.quantity;
    return std::visit(Overloaded{
                          [&](std::monostate) {
                              return entry.field.automatic
                                         ? msg("%1 (default)", Measure{*entry.field.automatic, quantity})
                                         : verbatim("–");
                          },
                          [&](double value) {
                              return Message(Measure{value, quantity});
                          },
                          [](int value) { return toMessage(value); },
                          [](bool value) { return value ? msg("Yes") : msg("No"); },
                          [&](const std::string& text) {
                              const auto option = std::ranges::find(entry.options, text, &Option::key);
                              return option == entry.options.end() ? verbatim(text) : option->label;
                          },
                          [&](const std::vector<double>& values) {
                              if (values.empty() || values.size() > 80) return msg("%1 values", values.size());
                              Message list = Measure{values.front(), quantity};
                              for (std::size_t i = 1; i < values.size(); ++i)
                                  list = msg("%1; %2", list, Measure{values[i], quantity});
                              return list;
                          },
                          [](const Samples& samples) { return msg("%1 values", samples.size()); },
                      },
                      entry.value);
}

}  // namespace

Blocks::Blocks() = default;
Blocks::Blocks(const Blocks& other) = default;
Blocks::Blocks(Blocks&& other) noexcept = default;
Blocks& Blocks::operator=(const Blocks& other) = default;
Blocks& Blocks::operator=(Blocks&& other) noexcept = default;
Blocks::~Blocks() = default;

void Blocks::add(Heading heading) {
    items.emplace_back(std::move(heading));
}

void Blocks::add(Paragraph paragraph) {
    items.emplace_back(std::move(paragraph));
}

void Blocks::add(Table table) {
    items.emplace_back(std::move(table));
}

void Blocks::add(StepList steps) {
    items.emplace_back(std::move(steps));
}

void Blocks::add(CheckList checks) {
    items.emplace_back(std::move(checks));
}

void Blocks::add(Notice notice) {
    items.emplace_back(std::move(notice));
}

void Blocks::add(Chart chart) {
    items.emplace_back(std::move(chart));
}

void Blocks::add(DrawingFigure figure) {
    items.emplace_back(std::move(figure));
}

void Blocks::add(const Explanation& explanation) {
    if (!explanation.steps.empty()) add(StepList{explanation.steps});
    if (!explanation.checks.empty()) add(CheckList{msg("Checks"), explanation.checks});
    warn(explanation.warnings);
}

void Blocks::add(const Blocks& others) {
    items.insert(items.end(), others.items.begin(), others.items.end());
}

void Blocks::warn(const std::vector<Message>& warnings) {
    for (const Message& warning : warnings) add(Notice{warning, Tone::Warning});
}

Table inputTable(Message caption, const std::vector<Entry>& entries) {
    Table table{std::move(caption), {{msg("Part")}, {msg("Input")}, {msg("Value")}}};
    std::vector<Message> groups;  // the titles of those that enclose the entry
    int depthBefore = 0;
    std::string hidden = ".";
    for (const Entry& entry : entries) {
        if (entry.field.showing == Showing::Hidden && !entry.path.starts_with(hidden)) hidden = entry.path + ".";
        if (entry.field.showing == Showing::Hidden || entry.path.starts_with(hidden)) continue;
        groups.resize(static_cast<std::size_t>(entry.depth));
        if (entry.hasChildren()) {
            groups.push_back(entry.kind == FieldKind::Item ? msg("%1 %2", groups.back(), entry.field.label)
                                                           : entry.field.label);
            depthBefore = -1;
            continue;
        }
        const bool first = entry.depth != depthBefore && !groups.empty();
        const bool resumed = groups.empty() && depthBefore != 0;  // a field of the whole, after a group
        table.rows.push_back({first     ? groups.back()
                              : resumed ? verbatim("–")
                                        : Message(),
                              entry.field.label, entryValue(entry)});
        depthBefore = entry.depth;
    }
    if (std::ranges::all_of(table.rows, [](const auto& row) { return row.front().empty(); })) {
        table.columns.erase(table.columns.begin());
        for (auto& row : table.rows) row.erase(row.begin());
    }
    return table;
}

Notice checkNotice(const Check& check) {
    const Message figures = msg("demand %1 / capacity %2 = %3", check.demand, check.capacity, check.ratioText());
    if (check.passes()) return {msg("✓ Passes: %1 · %2", figures, check.label), Tone::Pass};
    return {msg("✗ Fails: %1 · %2", figures, check.label), Tone::Fail};
}

Table valueTable(Message caption, std::vector<std::vector<Message>> rows) {
    return {std::move(caption), {{msg("Quantity")}, {msg("Value")}}, std::move(rows)};
}

}  // namespace cimbra
