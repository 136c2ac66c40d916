#include "core/member/fibre/settling.h"

#include <limits>
#include <span>

#include "core/base/error.h"

namespace cimbra {
namespace {

constexpr double peakTolerance = 0.002;
constexpr double trackTolerance = 0.006;  ///< of the peak
constexpr double doubtedRefinement = 4;   ///< once two runs have differed, the next two may agree by chance
constexpr double damagedRefinement = 8;
constexpr double finestRefinement = 32;
constexpr double nearPeak = 0.8;  ///< no later swing than the last of this share can become the peak

double squareOf(Point point) {
    return point.x * point.x + point.y * point.y;
}

double peakOf(std::span<const Point> top) {
    double square = 0;
    for (const Point& point : top) square = std::max(square, squareOf(point));
    return std::sqrt(square);
}

std::size_t samplesThatCount(const std::vector<Point>& top) {
    const double least = std::pow(nearPeak * peakOf(top), 2);
    const auto last = std::find_if(top.rbegin(), top.rend(), [&](Point point) { return squareOf(point) >= least; });
    return static_cast<std::size_t>(top.rend() - last);
}

/// A collapse may come later in another run, and so all of that counts.
std::size_t samplesThatCount(const SwayTrack& track) {
    if (track.collapsed) return std::numeric_limits<std::size_t>::max();
    std::size_t count = 1;
    for (const std::vector<Point>& top : track.tops) count = std::max(count, samplesThatCount(top));
    return count;
}

/// Whether the next bar breaks may then hang on the last digits, and coarse runs can agree on the wrong answer.
bool standsDamaged(const SwayTrack& track) {
    return !track.collapsed && !damageNames(track.events).empty();
}

/// Shares of the finer run's peak.
struct Gap {
    double peak = 0;
    double track = 0;

    [[nodiscard]] bool small() const { return peak <= peakTolerance && track <= trackTolerance; }
};

Gap gapBetween(const SwayTrack& coarse, const SwayTrack& fine) {
    if (coarse.collapsed || fine.collapsed) return {coarse.collapsed == fine.collapsed ? 0.0 : 1.0};
    Gap gap;
    for (std::size_t i = 0; i < fine.tops.size(); ++i) {
        const double peak = peakOf(fine.tops[i]);
        if (peak == 0) continue;
        gap.peak = std::max(gap.peak, std::abs(peakOf(coarse.tops[i]) / peak - 1));
        const std::size_t count = std::min(samplesThatCount(fine.tops[i]), coarse.tops[i].size());
        double square = 0;
        for (std::size_t n = 0; n < count; ++n)
            square = std::max(square, squareOf(fine.tops[i][n] - coarse.tops[i][n]));
        gap.track = std::max(gap.track, std::sqrt(square) / peak);
    }
    return gap;
}

}  // namespace

std::optional<double> settle(std::size_t tops, double refinement, const TrackedRun& run, const Progress& progress) {
    double left = 1;
    const auto tracked = [&](double times, std::optional<std::size_t> wanted) {
        SwayTrack track{std::vector<std::vector<Point>>(tops), wanted};
        run(times, track, progress.part(1 - left, 1 - left / 2));
        left /= 2;
        return track;
    };
    SwayTrack fine = tracked(refinement, std::nullopt);
    std::optional<Gap> gap;
    // Another run than the first may pass the limit of steps, or be too coarse to solve.
    const auto attempted = [&](double times, std::optional<std::size_t> wanted) -> std::optional<SwayTrack> {
        try {
            return tracked(times, wanted);
        } catch (const Error&) {
            return std::nullopt;
        }
    };
    const auto refineTo = [&](double times) {
        std::optional<SwayTrack> finer = attempted(times, std::nullopt);
        if (!finer) return false;
        gap = times == 2 * refinement ? std::optional(gapBetween(fine, *finer)) : std::nullopt;
        fine = *std::move(finer);
        refinement = times;
        return true;
    };
    do {
        if (standsDamaged(fine) && refinement < damagedRefinement) refineTo(damagedRefinement);
        if (!gap) {
            const std::optional<SwayTrack> check = attempted(refinement / 2, samplesThatCount(fine));
            gap = check ? gapBetween(*check, fine) : Gap{1};
        }
        if (gap->small()) return std::nullopt;
    } while (2 * refinement <= finestRefinement && refineTo(std::max(2 * refinement, doubtedRefinement)));
    return std::max(gap->peak, gap->track);
}

std::optional<Reservation> unsettledReservation(std::optional<double> share, const Message& under) {
    if (!share) return std::nullopt;
    if (*share >= 1) {
        return Reservation{Doubt::UnsettledPeak,
                           msg("Under %1 the fibre column is on the verge of collapse: even at the finest steps, their "
                               "length decides whether it stands.",
                               under)};
    }
    return Reservation{Doubt::UnsettledPeak,
                       msg("Under %1 the fibre column does not settle: even at the finest steps, halving them moves it "
                           "by %2 of its peak.",
                           under, Measure{*share, Quantity::Ratio})};
}

}  // namespace cimbra
