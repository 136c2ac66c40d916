// Steps several linear oscillators through a record at once, with the widest vectors that the processor has.
#pragma once

#include <array>
#include <cstddef>
#include <span>

namespace cimbra {

inline constexpr std::size_t spectrumLanes = 16;
using SpectrumLanes = std::array<double, spectrumLanes>;

/// The coefficients of each lane's LinearStep.
struct alignas(64) SpectrumBatch {
    SpectrumLanes uPerU, uPerV, uPerStart, uPerEnd, vPerU, vPerV, vPerStart, vPerEnd;
    SpectrumLanes flexibility;  ///< 1/ω²
    SpectrumLanes slowness;     ///< 1/ω
    SpectrumLanes ratePerRise;  ///< 1/(ω³·h)
    double damping;
    bool stiff;  ///< whether `swingSquared` is wanted
};

/// What the lanes did over a stretch of the record.
struct alignas(64) SpectrumStretch {
    SpectrumLanes u, v;          ///< at its end
    SpectrumLanes peak;          ///< of the displacement at the samples
    SpectrumLanes swingSquared;  ///< the largest amplitude of the free part of the motion
};

/// From rest. Each stretch is `length` steps long, save the last.
void sweepSpectrumBatch(const SpectrumBatch& batch, std::span<const double> ground, std::size_t length,
                        std::span<SpectrumStretch> stretches);

}  // namespace cimbra
