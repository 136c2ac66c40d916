#include "core/report/blocks/report.h"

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
                              if (option != entry.options.end()) return option->label;
                              return verbatim(text.empty() ? "–" : text);
                          },
                          [&](const std::vector<double>& values) {
                              if (values.empty()) return verbatim("–");
                              if (values.size() > 80) return msg("%1 values", values.size());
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
    struct Group {
        Message title;
        Message outerTitle;
        Message label;
        std::vector<std::vector<Message>> rows = {};
    };
    std::vector<Group> groups(1);
    std::vector<std::size_t> open{0};  // the groups that enclose the entry
    std::string hidden = ".";
    for (const Entry& entry : entries) {
        if (entry.field.showing == Showing::Hidden && !entry.path.starts_with(hidden)) hidden = entry.path + ".";
        if (entry.field.showing == Showing::Hidden || entry.path.starts_with(hidden)) continue;
        open.resize(static_cast<std::size_t>(entry.depth) + 1);
        Group& outer = groups[open.back()];
        if (!entry.hasChildren()) {
            outer.rows.push_back({entry.field.label, entryValue(entry)});
            continue;
        }
        const bool item = entry.kind == FieldKind::Item;
        const Message label = item ? msg("%1, no. %2", outer.label, entry.field.label) : entry.field.label;
        const Message within = item ? outer.outerTitle : outer.title;
        open.push_back(groups.size());
        groups.push_back({within.empty() ? label : msg("%1: %2", within, label), within, label});
    }
    Table table{std::move(caption), {{msg("Input")}, {msg("Value")}}};
    for (const Group& group : groups) {
        if (!group.title.empty() && !group.rows.empty()) table.rows.emplace_back(1, group.title);
        table.rows.insert(table.rows.end(), group.rows.begin(), group.rows.end());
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
