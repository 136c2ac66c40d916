#include "core/project/json_fields.h"

#include <nlohmann/json.hpp>
#include <set>

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/overloaded.h"
#include "core/base/text.h"
#include "core/base/typed_value.h"

namespace cimbra {
namespace {

/// A first pass that builds nothing, so that a hostile or damaged text is refused before it costs anything.
class JsonChecker : public nlohmann::json_sax<Json> {
public:
    explicit JsonChecker(std::string_view text) : text_(text) {}

    bool null() override { return true; }
    bool boolean(bool /*value*/) override { return true; }
    bool number_integer(number_integer_t /*value*/) override { return true; }
    bool number_unsigned(number_unsigned_t /*value*/) override { return true; }
    bool number_float(number_float_t /*value*/, const string_t& /*text*/) override { return true; }
    bool string(string_t& /*value*/) override { return true; }
    bool binary(binary_t& /*value*/) override { return true; }
    bool start_object(std::size_t /*size*/) override { return open(); }
    bool start_array(std::size_t /*size*/) override { return open(); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }

    bool key(string_t& name) override {
        constexpr std::size_t mostKeys = 1000;
        if (!keys_.back().insert(name).second) throw InputError(msg("This key is given twice."), excerpt(name));
        if (keys_.back().size() > mostKeys)
            throw InputError(msg("An object has more than the limit of %1 keys.", mostKeys));
        return true;
    }

    bool parse_error(std::size_t position, const std::string& /*token*/, const Json::exception& /*error*/) override {
        const std::size_t at = std::min(position - 1, text_.size());
        const std::string_view before = text_.substr(0, at);
        const auto line = static_cast<std::size_t>(std::ranges::count(before, '\n')) + 1;
        if (at == text_.size()) throw errorAtLine(line, msg("The JSON ends before it is complete."));
        const std::string_view rest = text_.substr(before.rfind('\n') + 1);
        throw errorAtLine(
            line, msg("This is not valid JSON: “%1”. Check the quotes, commas and brackets here and just before.",
                      excerpt(trimmed(rest.substr(0, rest.find('\n'))))));
    }

private:
    bool open() {
        keys_.emplace_back();
        if (keys_.size() > deepestNesting)
            throw InputError(msg("The nesting is deeper than the limit of %1 levels.", deepestNesting));
        return true;
    }

    bool close() {
        keys_.pop_back();
        return true;
    }

    std::string_view text_;
    std::vector<std::set<std::string>> keys_;
};

[[noreturn]] void refuseJson(const Json& json, const Message& wanted, const std::string& path) {
    throw InputError(msg("%1 is needed here, not %2.", wanted, excerpt(jsonText(json, -1))), path);
}

std::vector<double> numbersOf(const Json& json, const Entry& entry) {
    if (!json.is_array()) refuseJson(json, msg("A list"), entry.path);
    std::vector<double> values;
    for (const Json& item : json) {
        if (!item.is_number() && !item.is_string()) refuseJson(item, msg("A number"), entry.path);
        values.push_back(item.is_number() ? item.get<double>() : inField(entry.path, [&] {
            return parseQuantity(item.get<std::string>(), entry.field.quantity);
        }));
    }
    return values;
}

FieldValue fieldValueOf(const Json& json, const Entry& entry) {
    if (json.is_string() && !entry.hasChildren() && entry.kind != FieldKind::Series)
        return parseFieldValue(entry, json.get<std::string>());
    switch (entry.kind) {
        case FieldKind::Number:
        case FieldKind::OptionalNumber:
            if (!json.is_number()) refuseJson(json, msg("A number"), entry.path);
            return json.get<double>();
        case FieldKind::Integer:
        case FieldKind::Text:
        case FieldKind::Choice:
            if (!json.is_number())
                refuseJson(json, entry.kind == FieldKind::Integer ? msg("A number") : msg("A text"), entry.path);
            return parseFieldValue(entry, json.dump());
        case FieldKind::Flag:
            if (!json.is_boolean()) refuseJson(json, msg("Either true or false"), entry.path);
            return json.get<bool>();
        case FieldKind::Numbers: return numbersOf(json, entry);
        case FieldKind::Series: return Samples(numbersOf(json, entry));
        case FieldKind::List:
            if (!json.is_array()) refuseJson(json, msg("A list"), entry.path);
            return static_cast<int>(json.size());
        default:
            if (!json.is_object()) refuseJson(json, msg("An object"), entry.path);
            return entry.kind == FieldKind::Group ? FieldValue() : FieldValue(true);
    }
}

class JsonReader {
public:
    JsonReader(const Json& root, int version) : version_(version), levels_{{&root}} {
        if (!root.is_object()) refuseJson(root, msg("An object"), {});
    }

    void visit(Entry& entry) {
        Level& level = levels_.back();
        const Json* found = find(level, entry);
        if (found != nullptr && (!found->is_null() || entry.kind == FieldKind::Item)) {
            entry.value = fieldValueOf(*found, entry);
            checkRange(entry);
        } else {
            const bool needed = entry.field.presence == Presence::Required && entry.field.since <= version_;
            if (needed && level.json != nullptr && level.missing.empty()) level.missing = entry.path;
            if (found != nullptr && entry.kind == FieldKind::OptionalNumber) entry.value = {};
            if (found != nullptr && entry.kind == FieldKind::OptionalGroup) entry.value = false;
            found = nullptr;
        }
        if (entry.hasChildren()) levels_.push_back({found, entry.path + "."});
    }

    /// An unknown key is told before a missing one, because a misspelt key is both.
    void leave() {
        const Level level = std::move(levels_.back());
        levels_.pop_back();
        if (level.json != nullptr && level.json->is_object()) {
            for (const auto& item : level.json->items()) {
                if (std::ranges::find(level.known, item.key()) != level.known.end()) continue;
                std::string known;
                for (const std::string& key : level.known) known += (known.empty() ? "" : ", ") + key;
                throw InputError(msg("This key is unknown here. The keys are: %1.", known),
                                 level.prefix + excerpt(item.key()));
            }
        }
        if (!level.missing.empty()) throw InputError(msg("A value is needed."), level.missing);
    }

private:
    struct Level {
        const Json* json;  ///< null where the file leaves a group out
        std::string prefix = {};
        std::vector<std::string> known = {};
        std::string missing = {};
    };

    static const Json* find(Level& level, const Entry& entry) {
        level.known.emplace_back(entry.field.key);
        if (level.json == nullptr) return nullptr;
        if (level.json->is_array()) return &(*level.json)[level.known.size() - 1];
        const auto found = level.json->find(level.known.back());
        return found == level.json->end() ? nullptr : &*found;
    }

    int version_;
    std::vector<Level> levels_;
};

Json jsonOf(const Entry& entry) {
    if (entry.kind == FieldKind::List) return Json::array();
    if (entry.kind == FieldKind::OptionalGroup && !std::get<bool>(entry.value)) return nullptr;
    if (entry.hasChildren()) return Json::object();
    return std::visit(Overloaded{[](std::monostate) { return Json(nullptr); },
                                 [](const Samples& samples) { return Json(samples.values()); },
                                 [](const auto& value) { return Json(value); }},
                      entry.value);
}

}  // namespace

Json parseJson(std::string_view bytes) {
    const std::string text = decodeText(bytes);
    refuseForeignCodePage(bytes);
    if (trimmed(text).empty()) throw InputError(msg("The file is empty."));
    constexpr bool ignoreComments = true;
    JsonChecker checker(text);
    Json::sax_parse(text, &checker, Json::input_format_t::json, true, ignoreComments);
    return Json::parse(text, nullptr, true, ignoreComments);
}

std::string jsonText(const Json& json, int indent) {
    return json.dump(indent, ' ', false, Json::error_handler_t::replace);
}

void readFields(const Json& json, const Described& value, int version) {
    JsonReader reader(json, version);
    Fields fields([&](Entry& entry) { reader.visit(entry); }, [&](Entry&) { reader.leave(); });
    value(fields);
    reader.leave();
}

Json writeFields(const Described& value) {
    Json root = Json::object();
    std::vector<Json*> open{&root};  // only the innermost grows, so the pointers to the others stay good
    Fields fields(
        [&](const Entry& entry) {
            Json& parent = *open.back();
            Json& child = parent.is_array() ? parent.emplace_back() : parent[std::string(entry.field.key)];
            child = jsonOf(entry);
            if (entry.hasChildren()) open.push_back(&child);
        },
        [&](const Entry&) { open.pop_back(); });
    value(fields);
    return root;
}

void readJsonFile(const std::filesystem::path& path, const Described& value) {
    inFile(utf8(path), [&] { readFields(parseJson(readFile(path)), value); });
}

}  // namespace cimbra
