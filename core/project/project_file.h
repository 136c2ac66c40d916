// Projects and columns in files: the `.cimbra` archive and its JSON twin.
#pragma once

#include <filesystem>

#include "core/project/project.h"

namespace cimbra {

enum class ProjectEncoding { Archive, Json };

[[nodiscard]] std::string encodeProject(Project project, ProjectEncoding encoding);

/// From an archive, a project's JSON or a single column's JSON, told apart by content.
[[nodiscard]] Project decodeProject(std::string_view bytes);

[[nodiscard]] Project loadProject(const std::filesystem::path& path);

/// As JSON if the name ends in `.json`, else as an archive. A failure leaves any old file whole.
void saveProject(const Project& project, const std::filesystem::path& path);

[[nodiscard]] Column loadColumn(const std::filesystem::path& path);

}  // namespace cimbra
