// Inputs declared once. Each input struct has a `describe(Fields&, T&)` beside it; the form, the validation, the
// JSON, the project file and the report's tables all walk that description. Defaults are the members' initialisers.
#pragma once

#include <functional>
#include <limits>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "core/base/message.h"
#include "core/base/samples.h"

namespace cimbra {

struct Range {
    double min = std::numeric_limits<double>::lowest();
    double max = std::numeric_limits<double>::max();
};

/// Whether a file must state the field, or may leave it at its default.
enum class Presence { Defaulted, Required };

/// How a form shows the field. A hidden one is saved, but is in no form and no table of inputs.
enum class Showing { Plain, Folded, Hidden };

struct Field {
    std::string_view key;
    Message label = {};
    Message help = {};
    Quantity quantity = Quantity::Number;
    Range range = {};  ///< of the value; for a list, of its length
    Presence presence = Presence::Defaulted;
    std::optional<double> automatic = {};  ///< what an empty optional number stands for
    Showing showing = Showing::Plain;
    int since = 1;  ///< the project format version that brought the field
};

struct Option {
    std::string_view key;
    Message label;
};

template <class Enum>
struct Choice {
    Enum value;
    std::string_view key;
    Message label;
};

enum class FieldKind {
    Number,          ///< double
    OptionalNumber,  ///< double, or monostate when empty
    Integer,         ///< int
    Flag,            ///< bool
    Text,            ///< string
    Choice,          ///< string: the option's key
    Numbers,         ///< vector<double>
    Series,          ///< Samples
    Group,           ///< monostate
    OptionalGroup,   ///< bool: whether it is there
    List,            ///< int: its length
    Item,            ///< bool: false removes it from its list
};

using FieldValue = std::variant<std::monostate, double, int, bool, std::string, std::vector<double>, Samples>;

/// One field met on a walk.
struct Entry {
    std::string path;  ///< keys and list positions joined by dots: `columns.0.section.cover`
    int depth = 0;
    FieldKind kind = FieldKind::Group;
    Field field;
    FieldValue value;
    std::vector<Option> options;

    [[nodiscard]] bool hasChildren() const { return kind >= FieldKind::Group; }
};

/// Walks a description. A visitor may change an entry's value, and the rest of the walk then follows the change.
class Fields {
public:
    using Visitor = std::function<void(Entry&)>;
    using Body = std::function<void()>;

    /// `leave` is called after the children of each entry that can have any.
    explicit Fields(Visitor visit, Visitor leave = {});

    void number(double& value, const Field& field);
    void number(std::optional<double>& value, const Field& field);
    void integer(int& value, const Field& field);
    void flag(bool& value, const Field& field);
    void text(std::string& value, const Field& field);
    void numbers(std::vector<double>& values, const Field& field);
    void series(Samples& values, const Field& field);

    /// One of the options, by position.
    void choice(std::size_t& index, const Field& field, std::vector<Option> options);

    /// A value that is not among the choices becomes the first of them.
    template <class Enum>
    void choice(Enum& value, const Field& field, const std::vector<Choice<Enum>>& choices) {
        std::size_t index = 0;
        std::vector<Option> options;
        for (const auto& each : choices) {
            if (each.value == value) index = options.size();
            options.push_back({each.key, each.label});
        }
        choice(index, field, std::move(options));
        value = choices[index].value;
    }

    /// The choice among alternatives that each have a static `option()`, then the chosen one's fields beside it.
    template <class... Alternatives>
    void variant(std::variant<Alternatives...>& value, const Field& field) {
        std::size_t index = value.index();
        choice(index, field, {Alternatives::option()...});
        std::size_t position = 0;
        if (index != value.index()) ((position++ == index ? void(value = Alternatives{}) : void()), ...);
        std::visit([this](auto& chosen) { describe(*this, chosen); }, value);
    }

    void group(const Field& field, const Body& body);

    template <class T>
    void group(T& value, const Field& field) {
        group(field, [&] { describe(*this, value); });
    }

    template <class T>
    void group(std::optional<T>& value, const Field& field) {
        const bool present = optionalGroup(value.has_value(), field, [&] {
            if (!value) value = T{};
            describe(*this, *value);
        });
        if (!present) value.reset();
    }

    template <class T>
    void list(std::vector<T>& items, const Field& field) {
        walkList({.size = items.size(),
                  .resize = [&](std::size_t size) { items.resize(size); },
                  .erase = [&](std::size_t i) { items.erase(items.begin() + static_cast<std::ptrdiff_t>(i)); },
                  .describe = [&](std::size_t i) { describe(*this, items[i]); }},
                 field);
    }

private:
    struct ListAccess {
        std::size_t size;
        std::function<void(std::size_t)> resize, erase, describe;
    };

    Entry visit(FieldKind kind, const Field& field, FieldValue value, std::vector<Option> options = {});
    void descend(Entry& entry, const Body& body);
    bool optionalGroup(bool present, const Field& field, const Body& body);
    void walkList(const ListAccess& list, const Field& field);

    Visitor visit_;
    Visitor leave_;
    std::string prefix_;
    int depth_ = 0;
};

/// A new value for the field at a path.
struct FieldEdit {
    std::string path;
    FieldValue value;
};

/// A description bound to its value.
using Described = std::function<void(Fields&)>;

template <class T>
[[nodiscard]] Described described(T& value) {
    return [&value](Fields& fields) { describe(fields, value); };
}

/// Throws an InputError, naming the field, if the entry's value is outside its range.
void checkRange(const Entry& entry);

[[nodiscard]] std::vector<Entry> entriesOf(const Described& value);
void validateFields(const Described& value);
void assignField(const Described& value, const FieldEdit& edit);
[[nodiscard]] std::uint64_t fingerprintOf(const Described& value);

// A walk may write to what it describes, so those that only read take a copy.

template <class T>
[[nodiscard]] std::vector<Entry> entries(T value) {
    return entriesOf(described(value));
}

/// Throws an InputError for the first field outside its range.
template <class T>
void validate(T value) {
    validateFields(described(value));
}

/// Equal for equal inputs: the key of a cached result.
template <class T>
[[nodiscard]] std::uint64_t fingerprint(T value) {
    return fingerprintOf(described(value));
}

/// Throws an InputError if there is no such field or the value is outside its range.
template <class T>
void assign(T& value, const FieldEdit& edit) {
    assignField(described(value), edit);
}

/// The value that a text stands for in this entry; a number without a unit is in `assumed`.
[[nodiscard]] FieldValue parseFieldValue(const Entry& entry, std::string_view text, Unit assumed = {});

}  // namespace cimbra
