// The `.cimbra` container: one header line with version, length and checksum, then a Boost XML archive.
//
// The archive holds a tree of keys and values, not C++ classes. The order of fields and the layout of the structs
// can therefore change freely, and a migration is an edit of the tree.
#pragma once

#include "core/project/json_fields.h"

namespace cimbra {

[[nodiscard]] bool isArchive(std::string_view text);

[[nodiscard]] std::string writeArchive(const Json& tree, int version);

/// Fills the tree and returns the file's format version. Throws an InputError if the text is damaged, or if its
/// version is above `newestKnown`.
int readArchive(std::string_view text, int newestKnown, Json& tree);

/// Throws an InputError unless this program can read the version.
void checkFormatVersion(double version, int newestKnown);

}  // namespace cimbra
