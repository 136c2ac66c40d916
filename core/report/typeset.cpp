#include "core/report/typeset.h"

#include <algorithm>

#include "core/base/overloaded.h"
#include "core/base/text.h"

namespace cimbra {
namespace {

/// The subscript or exponent at the start of `rest`, taken off it: a bracketed group, or a run of letters and digits.
std::string_view takeScript(std::string_view& rest) {
    if (rest.starts_with('(')) {
        std::size_t end = 0;
        for (int depth = 0; end < rest.size() && (end == 0 || depth > 0); ++end)
            depth += rest[end] == '(' ? 1 : rest[end] == ')' ? -1 : 0;
        const std::string_view group = rest.substr(1, end - 2);
        rest.remove_prefix(end);
        return group;
    }
    const auto plain = [&](std::size_t i) {
        return i < rest.size() &&
               ((rest[i] >= '0' && rest[i] <= '9') || ((rest[i] | 0x20) >= 'a' && (rest[i] | 0x20) <= 'z'));
    };
    std::size_t end = 0;
    while (plain(end) || (end < rest.size() && (rest[end] == '.' || rest[end] == ',') && plain(end + 1))) ++end;
    const std::string_view run = rest.substr(0, end);
    rest.remove_prefix(end);
    return run;
}

std::size_t displayWidth(std::string_view text) {
    return static_cast<std::size_t>(std::ranges::count_if(text, [](char byte) { return (byte & 0xC0) != 0x80; }));
}

std::string plainTable(TypesetTable table) {
    table.rows.insert(table.rows.begin(), table.head);
    std::vector<std::size_t> widths(table.head.size());
    for (const auto& row : table.rows) {
        for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], displayWidth(row[i]));
    }
    std::string text;
    for (const auto& row : table.rows) {
        std::string line;
        for (std::size_t i = 0; i < row.size(); ++i) {
            const std::string padding(widths[i] - displayWidth(row[i]), ' ');
            line += "  " + (table.alignments[i] == Alignment::Right ? padding + row[i] : row[i] + padding);
        }
        text += line.substr(0, line.find_last_not_of(' ') + 1) + "\n";
    }
    return text;
}

}  // namespace

std::string Typesetter::escaped(std::string_view plain) const {
    if (markup_ == Markup::Plain) return std::string(plain);
    return replaced(replaced(replaced(replaced(plain, "&", "&amp;"), "<", "&lt;"), ">", "&gt;"), "\n", "<br>");
}

std::string Typesetter::text(const Message& message) const {
    return escaped(wording_(message));
}

std::string Typesetter::termValue(const Measure& value, bool raised) const {
    const std::string shown = text(value);
    const std::string joined = markup_ == Markup::Html ? replaced(shown, " ", "&nbsp;") : shown;
    return value.value < 0 || (contains(shown, " ") && (raised || contains(shown, "/") || contains(shown, "·")))
               ? "(" + joined + ")"
               : joined;
}

std::string Typesetter::formula(std::string_view source, const std::vector<Term>& terms, Terms shown) const {
    std::string result;
    while (!source.empty()) {
        const char next = source.front();
        source.remove_prefix(1);
        if (next == '[') {
            const std::string_view symbol = source.substr(0, source.find(']'));
            source.remove_prefix(std::min(symbol.size() + 1, source.size()));
            const auto term = std::ranges::find(terms, symbol, &Term::symbol);
            const bool bySymbol = shown == Terms::Symbols || term == terms.end();
            result += bySymbol ? formula(symbol, {}, shown) : termValue(term->value, source.starts_with('^'));
        } else if ((next == '_' || next == '^') && markup_ == Markup::Html) {
            const std::string tag = next == '_' ? "sub>" : "sup>";
            result.append("<").append(tag).append(formula(takeScript(source), terms, shown)).append("</").append(tag);
        } else if (shown == Terms::Values && source.starts_with('\xB7') && next == '\xC2') {  // the dot of a product
            source.remove_prefix(1);
            result += " × ";
        } else if (shown == Terms::Values && next == '/') {
            result += " / ";
        } else if (next != '_') {
            result += escaped({&next, 1});
        }
    }
    return result;
}

std::vector<std::string> Typesetter::equation(const Step& step) const {
    std::vector<std::string> parts;
    if (!step.symbol.empty()) parts.push_back(formula(step.symbol, {}, Terms::Symbols));
    if (!step.formula.empty()) parts.push_back(formula(step.formula, step.terms, Terms::Symbols));
    if (!step.formula.empty() && !step.terms.empty()) parts.push_back(formula(step.formula, step.terms, Terms::Values));
    parts.push_back(markup_ == Markup::Html ? "<b>" + replaced(text(step.result), " ", "&nbsp;") + "</b>"
                                            : text(step.result));
    return parts;
}

TypesetTable Typesetter::table(const Table& table) const {
    TypesetTable set;
    for (const auto& [title, quantity] : table.columns) {
        set.head.push_back(quantity ? escaped(wording_.withUnit(title, *quantity)) : text(title));
        set.alignments.push_back(quantity ? Alignment::Right : Alignment::Left);
    }
    for (const auto& row : table.rows) {
        auto& cells = set.rows.emplace_back(table.columns.size());
        for (std::size_t i = 0; i < std::min(row.size(), cells.size()); ++i) {
            const bool bare =
                row[i].kind() == Message::Kind::Value && table.columns[i].quantity == row[i].measure().quantity;
            cells[i] = bare ? wording_.number(row[i].measure()) : text(row[i]);
        }
    }
    return set;
}

Table checkTable(const CheckList& list) {
    Table table{list.caption,
                {{msg("Check")},
                 {msg("Demand"), Quantity::Number},
                 {msg("Capacity"), Quantity::Number},
                 {msg("Ratio"), Quantity::Number},
                 {msg("Verdict")},
                 {msg("Source")}}};
    for (const Check& check : list.checks) {
        table.rows.push_back({check.label, check.demand, check.capacity, check.ratioText(),
                              check.passes() ? msg("✓ passes") : msg("✗ FAILS"), check.source});
    }
    return table;
}

std::string plainText(const Blocks& blocks, const Wording& wording) {
    const Typesetter setter(wording, Markup::Plain);
    const auto captioned = [&](const Table& table) {
        return (table.caption.empty() ? "" : setter.text(table.caption) + "\n") + plainTable(setter.table(table));
    };
    const auto listed = [&](const StepList& list) {
        std::string lines;
        for (const Step& step : list.steps) {
            std::string joined;
            for (const std::string& part : setter.equation(step)) joined += (joined.empty() ? "" : " = ") + part;
            lines += "  " + setter.text(step.label) + "\n      " + joined + "\n";
        }
        return lines;
    };
    std::string text;
    for (const Block& block : blocks.items) {
        const std::string part =
            std::visit(Overloaded{[&](const Heading& heading) { return setter.text(heading.text) + "\n"; },
                                  [&](const Paragraph& paragraph) { return setter.text(paragraph.text) + "\n"; },
                                  [&](const Notice& notice) {
                                      return setter.text(notice.tone == Tone::Warning ? msg("Warning: %1", notice.text)
                                                                                      : notice.text) +
                                             "\n";
                                  },
                                  [&](const CheckList& list) { return captioned(checkTable(list)); },
                                  [](const Chart&) { return std::string(); },
                                  [](const DrawingFigure&) { return std::string(); }, captioned, listed},
                       block);
        text += (text.empty() || part.empty() ? "" : "\n") + part;
    }
    return text;
}

}  // namespace cimbra
