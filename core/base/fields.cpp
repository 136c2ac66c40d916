#include "core/base/fields.h"

#include <algorithm>
#include <cmath>

#include "core/base/error.h"
#include "core/base/overloaded.h"
#include "core/base/text.h"
#include "core/base/typed_value.h"

namespace cimbra {
namespace {

constexpr int longestItemList = 100'000;
constexpr std::size_t longestFieldText = 10'000;

void checkNumber(double value, const Entry& entry) {
    const auto [min, max] = entry.field.range;
    // The slack admits a limit that was typed in other units.
    if (value >= min - 1e-12 * std::abs(min) && value <= max + 1e-12 * std::abs(max) && std::isfinite(value)) return;
    const auto measure = [&](double number) { return Measure{number, entry.field.quantity}; };
    if (!std::isfinite(value)) throw InputError(msg("The value is not a finite number."), entry.path);
    if (max == Range{}.max)
        throw InputError(msg("%1 is too small: the least is %2.", measure(value), measure(min)), entry.path);
    if (min == Range{}.min)
        throw InputError(msg("%1 is too large: the most is %2.", measure(value), measure(max)), entry.path);
    throw InputError(msg("%1 is outside the range from %2 to %3.", measure(value), measure(min), measure(max)),
                     entry.path);
}

void checkListLength(const Entry& entry) {
    const int size = std::get<int>(entry.value);
    const auto least = static_cast<int>(std::max(0.0, entry.field.range.min));
    const auto most = static_cast<int>(std::min<double>(longestItemList, entry.field.range.max));
    if (size < least || size > most) {
        throw InputError(msg("The list has %1 items; it must have from %2 to %3.", size, least, most), entry.path);
    }
}

}  // namespace

Fields::Fields(Visitor visit, Visitor leave) : visit_(std::move(visit)), leave_(std::move(leave)) {}

Entry Fields::visit(FieldKind kind, const Field& field, FieldValue value, std::vector<Option> options) {
    Entry entry{prefix_ + std::string(field.key), depth_, kind, field, std::move(value), std::move(options)};
    visit_(entry);
    return entry;
}

void Fields::descend(Entry& entry, const Body& body) {
    const std::size_t outer = prefix_.size();
    prefix_ = entry.path + ".";
    ++depth_;
    body();
    --depth_;
    prefix_.resize(outer);
    if (leave_) leave_(entry);
}

void Fields::number(double& value, const Field& field) {
    value = std::get<double>(visit(FieldKind::Number, field, value).value);
}

void Fields::number(std::optional<double>& value, const Field& field) {
    const Entry entry = visit(FieldKind::OptionalNumber, field, value ? FieldValue(*value) : FieldValue());
    const auto* number = std::get_if<double>(&entry.value);
    value = number != nullptr ? std::optional(*number) : std::nullopt;
}

void Fields::integer(int& value, const Field& field) {
    value = std::get<int>(visit(FieldKind::Integer, field, value).value);
}

void Fields::flag(bool& value, const Field& field) {
    value = std::get<bool>(visit(FieldKind::Flag, field, value).value);
}

void Fields::text(std::string& value, const Field& field) {
    value = std::get<std::string>(visit(FieldKind::Text, field, value).value);
}

void Fields::numbers(std::vector<double>& values, const Field& field) {
    values = std::get<std::vector<double>>(visit(FieldKind::Numbers, field, values).value);
}

void Fields::series(Samples& values, const Field& field) {
    values = std::get<Samples>(visit(FieldKind::Series, field, values).value);
}

void Fields::choice(std::size_t& index, const Field& field, std::vector<Option> options) {
    std::string current(options.at(index).key);
    const Entry entry = visit(FieldKind::Choice, field, std::move(current), std::move(options));
    const auto& key = std::get<std::string>(entry.value);
    const std::string wanted = lowercase(trimmed(key));
    std::string known;
    for (std::size_t i = 0; i < entry.options.size(); ++i) {
        if (lowercase(entry.options[i].key) == wanted) {
            index = i;
            return;
        }
        known.append(i == 0 ? "" : ", ").append(entry.options[i].key);
    }
    throw InputError(msg("“%1” is not one of: %2.", excerpt(key), known), entry.path);
}

void Fields::group(const Field& field, const Body& body) {
    Entry entry = visit(FieldKind::Group, field, {});
    descend(entry, body);
}

bool Fields::optionalGroup(bool present, const Field& field, const Body& body) {
    Entry entry = visit(FieldKind::OptionalGroup, field, present);
    present = std::get<bool>(entry.value);
    descend(entry, [&] {
        if (present) body();
    });
    return present;
}

void Fields::walkList(const ListAccess& list, const Field& field) {
    Entry entry = visit(FieldKind::List, field, static_cast<int>(list.size));
    const auto size = static_cast<std::size_t>(std::get<int>(entry.value));
    if (size != list.size) {
        checkListLength(entry);
        list.resize(size);
    }
    descend(entry, [&] {
        std::size_t kept = 0;
        for (std::size_t i = 0; i < size; ++i) {
            const std::string key = std::to_string(i);
            Entry item = visit(FieldKind::Item, {.key = key, .label = toMessage(i + 1)}, true);
            item.field.key = {};
            if (std::get<bool>(item.value)) {
                descend(item, [&] { list.describe(kept++); });
            } else {
                entry.value = static_cast<int>(size) - 1;
                checkListLength(entry);
                list.erase(kept);
            }
        }
    });
}

void checkRange(const Entry& entry) {
    const auto checkAll = [&](const std::vector<double>& values) {
        for (const double value : values) checkNumber(value, entry);
    };
    std::visit(
        Overloaded{
            [&](double value) { checkNumber(value, entry); },
            [&](int value) { entry.kind == FieldKind::List ? checkListLength(entry) : checkNumber(value, entry); },
            [&](const std::vector<double>& values) { checkAll(values); },
            [&](const Samples& samples) { checkAll(samples.values()); },
            [&](const std::string& text) {
                const auto longest = entry.field.range.max == Range{}.max
                                         ? longestFieldText
                                         : static_cast<std::size_t>(entry.field.range.max);
                if (text.size() <= longest) return;
                throw InputError(msg("A text may have at most %1 characters.", longest), entry.path);
            },
            [](const auto&) {},
        },
        entry.value);
}

std::vector<Entry> entriesOf(const Described& value) {
    std::vector<Entry> all;
    Fields fields([&](const Entry& entry) {
        all.push_back(entry);
        if (entry.kind == FieldKind::Item) all.back().field.key = {};  // it names a string of the walk's own
    });
    value(fields);
    return all;
}

void validateFields(const Described& value) {
    Fields fields(checkRange);
    value(fields);
}

void assignField(const Described& value, const FieldEdit& edit) {
    bool found = false;
    Fields fields([&](Entry& entry) {
        if (entry.path != edit.path) return;
        entry.value = edit.value;
        checkRange(entry);
        found = true;
    });
    value(fields);
    if (!found) throw InputError(msg("There is no such field."), edit.path);
}

std::uint64_t fingerprintOf(const Described& value) {
    Digest digest;
    Fields fields([&](const Entry& entry) {
        digest.add(entry.field.key).add(std::uint64_t{entry.value.index()});
        std::visit(Overloaded{
                       [](std::monostate) {},
                       [&](const std::string& text) { digest.add(text); },
                       [&](const std::vector<double>& values) { digest.add(Samples(values).digest()); },
                       [&](const Samples& samples) { digest.add(samples.digest()); },
                       [&](auto number) { digest.add(static_cast<double>(number)); },
                   },
                   entry.value);
    });
    value(fields);
    return digest.value();
}

FieldValue parseFieldValue(const Entry& entry, std::string_view text, Unit assumed) {
    return inField(entry.path, [&]() -> FieldValue {
        const Quantity quantity = entry.field.quantity;
        switch (entry.kind) {
            case FieldKind::OptionalNumber:
                if (trimmed(text).empty()) return {};
                return parseQuantity(text, quantity, assumed);
            case FieldKind::Number: return parseQuantity(text, quantity, assumed);
            case FieldKind::Integer: {
                const double number = parseQuantity(text, Quantity::Number);
                if (number == std::floor(number) && std::abs(number) <= std::numeric_limits<int>::max())
                    return static_cast<int>(number);
                throw InputError(msg("“%1” is not a whole number that this field can hold.", excerpt(text)));
            }
            case FieldKind::Flag:
            case FieldKind::OptionalGroup: {
                const std::string word = lowercase(trimmed(text));
                if (word == "true" || word == "false") return word == "true";
                throw InputError(msg("“%1” is not one of: %2.", excerpt(text), "true, false"));
            }
            case FieldKind::Text:
            case FieldKind::Choice: return std::string(text);
            case FieldKind::Numbers: return parseList(text, quantity, assumed);
            default: throw InputError(msg("This is a group of fields, not a single value."));
        }
    });
}

}  // namespace cimbra
