// Models as scripts for OpenSees. Each function writes one, and returns its warnings. It throws an InputError for a
// file that cannot be written, or a model that OpenSees lacks.
#pragma once

#include <filesystem>

#include "core/bridge/bridge_model.h"
#include "core/dynamics/orbit.h"
#include "core/member/fibre/fibre_column.h"

namespace cimbra {

/// It prints `points{first_yield{moment}, nominal{moment}}`, and `moments[]` at the curvatures of our own curve.
std::vector<Message> exportSection(const Column& column, const std::filesystem::path& path, int layers = 200);

[[nodiscard]] bool openSeesHas(const Rule& rule);
/// It prints `peak_displacement`.
std::vector<Message> exportResponse(const Oscillator& oscillator, const Record& record, const Shaking& shaking,
                                    const std::filesystem::path& path);
/// The same by fibres, with `peak_resultant`, `peak_along` and `peak_across`.
std::vector<Message> exportFibreResponse(const Column& column, const FibreOptions& options, const GroundMotion& ground,
                                         const Shaking& shaking, const std::filesystem::path& path);

/// Whole, in three dimensions, with `endSpring` added along at each abutment. It prints `along` and `across`, each with
/// `period` and `mass_share`.
std::vector<Message> exportBridge(const BridgeModel& model, double endSpring, const std::filesystem::path& path);

}  // namespace cimbra
