// The earthquake that a column is designed for: a smooth spectrum, or a suite of records.
#pragma once

#include <memory>
#include <span>

#include "core/demand/design_spectrum.h"
#include "core/dynamics/oscillator.h"

namespace cimbra {

enum class DemandSource { Spectrum, RecordSpectra, TimeHistory };

/// How the results under the records of a suite become one.
enum class DemandStatistic { Largest, Mean };

struct DemandRecord {
    Record record;
    double scale = 1;
    std::string pair = {};  ///< the same, and not empty, for the two horizontal components of one earthquake
};

/// One earthquake of a suite, by positions in it.
struct Earthquake {
    std::size_t first = 0;
    std::optional<std::size_t> second = {};
};

[[nodiscard]] std::vector<Earthquake> earthquakesOf(std::span<const DemandRecord> records);

struct BridgeDemand;  // core/demand/bridge_demand.h

struct DemandPeak {
    double displacement = 0;
    bool collapsed = false;
    std::vector<Message> damage = {};        ///< the failures that a model of fibres went through
    std::optional<double> unsettledBy = {};  ///< as in a Response
};

struct SeismicDemand {
    DemandSource source = DemandSource::Spectrum;
    DesignSpectrum spectrum = {};            ///< if the source is a spectrum
    std::vector<DemandRecord> records = {};  ///< otherwise
    DemandStatistic statistic = DemandStatistic::Largest;
    /// What this earthquake asks of one pier through its bridge. Null for a pier that stands alone.
    std::shared_ptr<const BridgeDemand> bridge = {};

    [[nodiscard]] bool smooth() const { return source == DemandSource::Spectrum; }
    [[nodiscard]] Message title() const;
    /// Of elastic oscillators, whatever the source. Records are recomputed at the damping.
    [[nodiscard]] std::vector<double> elastic(std::span<const double> periods, double damping) const;
    /// One elastic displacement, as a step with this label and symbol after those that lead to it.
    double explainElastic(double period, double damping, Message label, std::string symbol,
                          Explanation& explanation) const;
    /// The peak displacement of the ground under the records.
    [[nodiscard]] double groundDisplacement() const;
    /// Applies the statistic to one value a record.
    [[nodiscard]] double combined(std::span<const double> values) const;
    /// A collapse under one record is never averaged away.
    [[nodiscard]] double combined(const std::vector<DemandPeak>& peaks) const;
};

void describe(Fields& fields, DemandStatistic& statistic);

/// Throws an InputError, naming the field, for a spectrum that cannot be used or a suite without records.
void checkUsable(const SeismicDemand& demand);

/// The nonlinear peaks of each oscillator, one a record, on the calling thread.
[[nodiscard]] std::vector<std::vector<DemandPeak>> demandPeaks(const std::vector<Oscillator>& oscillators,
                                                               std::span<const DemandRecord> records,
                                                               const Progress& progress = {});

}  // namespace cimbra
