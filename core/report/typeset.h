// Blocks put into words: as plain text for a terminal, or as the small subset of HTML that Qt draws.
#pragma once

#include "core/report/report.h"

namespace cimbra {

enum class Markup { Plain, Html };
enum class Alignment { Left, Right };

struct TypesetTable {
    std::vector<std::string> head;
    std::vector<Alignment> alignments;
    std::vector<std::vector<std::string>> rows;
};

class Typesetter {
public:
    Typesetter(Wording wording, Markup markup) : wording_(std::move(wording)), markup_(markup) {}

    /// In HTML, escaped: a user's text never becomes markup.
    [[nodiscard]] std::string text(const Message& message) const;
    /// `symbol = formula = formula with its values = result`, in that many parts.
    [[nodiscard]] std::vector<std::string> equation(const Step& step) const;
    [[nodiscard]] TypesetTable table(const Table& table) const;

private:
    enum class Terms { Symbols, Values };

    [[nodiscard]] std::string escaped(std::string_view plain) const;
    [[nodiscard]] std::string formula(std::string_view source, const std::vector<Term>& terms, Terms shown) const;
    [[nodiscard]] std::string termValue(const Measure& value, bool raised) const;

    Wording wording_;
    Markup markup_;
};

[[nodiscard]] Table checkTable(const CheckList& list);

/// Figures are left out.
[[nodiscard]] std::string plainText(const Blocks& blocks, const Wording& wording);

}  // namespace cimbra
