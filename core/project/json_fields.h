// Any described input, to and from JSON.
#pragma once

#include <filesystem>
#include <nlohmann/json_fwd.hpp>

#include "core/base/fields.h"

namespace cimbra {

using Json = nlohmann::ordered_json;

inline constexpr int deepestNesting = 64;

/// Throws an InputError at the line for bad syntax, and for a repeated key or nesting beyond the limit.
[[nodiscard]] Json parseJson(std::string_view bytes);
[[nodiscard]] std::string jsonText(const Json& json, int indent = 2);

/// A quantity is a bare SI number or text with its unit. An unknown key, a missing required one and a value out of
/// range are errors that name the field. Fields newer than `version` are not required.
void readFields(const Json& json, const Described& value, int version = std::numeric_limits<int>::max());

/// In SI.
[[nodiscard]] Json writeFields(const Described& value);

/// parseJson and readFields on a file, which any error names.
void readJsonFile(const std::filesystem::path& path, const Described& value);

}  // namespace cimbra
