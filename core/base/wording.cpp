#include "core/base/wording.h"

namespace cimbra {

std::string Wording::operator()(const Message& message) const {
    if (message.kind() == Message::Kind::Verbatim) return message.text();
    if (message.kind() == Message::Kind::Value) {
        const Measure& measure = message.measure();
        const std::string_view symbol = displayUnit(measure.quantity, measure.system.value_or(units)).symbol;
        return number(measure) + (symbol.empty() || symbol == "°" ? "" : " ") + std::string(symbol);
    }
    // One pass, so that a “%2” inside a user's text is not taken for an argument.
    const std::string pattern = translate ? translate(message.source()) : message.source();
    std::string text;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const auto index = static_cast<std::size_t>(pattern[i + 1] - '1');
        if (pattern[i] == '%' && index < message.arguments().size()) {
            text += (*this)(message.arguments()[index]);
            ++i;
        } else {
            text += pattern[i];
        }
    }
    return text;
}

std::string Wording::withUnit(const Message& title, Quantity quantity) const {
    const std::string symbol(unit(quantity).symbol);
    return symbol.empty() ? (*this)(title) : (*this)(title) + " (" + symbol + ")";
}

std::string Wording::number(const Measure& measure, int digits) const {
    return formatNumber(measure.value / displayUnit(measure.quantity, measure.system.value_or(units)).factor, digits);
}

}  // namespace cimbra
