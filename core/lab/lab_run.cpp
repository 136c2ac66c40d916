#include "core/lab/lab_run.h"

#include <numbers>
#include <utility>

#include "core/base/error.h"
#include "core/lab/lab_specimen.h"
#include "core/motion/intensity.h"

namespace cimbra {
namespace {

constexpr std::size_t mostLabFrames = 500'000;
constexpr std::size_t mostFibreFrames = 100'000;
constexpr double longestLabSwing = 60;  ///< s
constexpr double framesPerReach = 120;

InputError labHistoryTooLong(std::size_t limit) {
    return InputError(msg("The history is longer than the %1 frames that the Lab can hold.", limit));
}

LabTrack trackOf(const LabSpecimen& specimen, const Message& name) {
    const Oscillator& oscillator = specimen.oscillator();
    const Spring spring = oscillator.spring();
    LabTrack track{.name = name, .stiffness = spring.stiffness};
    if (const FibreColumn* column = specimen.fibres()) {
        track.yield = column->capacity().yield;
    } else if (!std::holds_alternative<Elastic>(oscillator.rule.model)) {
        track.yield = ForceState{oscillator.yieldDisplacement(), spring.strength};
    }
    return track;
}

}  // namespace

/// How things stood when the hand last let go.
struct LabRun::Release {
    std::size_t size;
    std::vector<LabSpecimen> specimens;
    std::vector<CycleFinder> cycles;
};

const FibreStates* LabTrack::fibresAt(std::size_t frame) const {
    const auto after = std::ranges::partition_point(fibres, [&](const auto& kept) { return kept.first <= frame; });
    return after == fibres.begin() ? nullptr : std::prev(after)->second.get();
}

LabRun::LabRun(std::vector<LabSpecimen> specimens, const std::vector<Message>& names, double reach)
    : fresh_(std::move(specimens)), specimens_(fresh_), reach_(reach), extent_{reach, 0} {
    for (const LabSpecimen& specimen : specimens_) {
        LabTrack track = trackOf(specimen, names.at(tracks_.size()));
        track.cycles = CycleFinder(reach / 100);
        extent_.force = std::max(extent_.force, track.yield ? track.yield->force : track.stiffness * reach);
        tracks_.push_back(std::move(track));
    }
    addFrame({});
}

LabRun::LabRun(const LabRun& other) = default;
LabRun::LabRun(LabRun&& other) noexcept = default;
LabRun& LabRun::operator=(const LabRun& other) = default;
LabRun& LabRun::operator=(LabRun&& other) noexcept = default;
LabRun::~LabRun() = default;

LabRun LabRun::restarted(double reach) const {
    std::vector<Message> names;
    for (const LabTrack& track : tracks_) names.push_back(track.name);
    LabRun run(fresh_, names, reach);
    run.measured_ = measured_;
    run.extent_.force = std::max(run.extent_.force, measured_ ? extent_.force : 0);
    return run;
}

double LabRun::mass() const {
    return fresh_.front().oscillator().mass;
}

HandDrive LabRun::hand() const {
    return {reach_, path_, swings_};
}

void LabRun::addFrame(LabInstant instant) {
    const std::size_t index = size();
    const bool fibres = std::ranges::any_of(specimens_, [](const LabSpecimen& each) { return each.fibres(); });
    if (const std::size_t limit = fibres ? mostFibreFrames : mostLabFrames; index >= limit)
        throw labHistoryTooLong(limit);
    instants_.push_back(instant);
    for (std::size_t i = 0; i < tracks_.size(); ++i) {
        const LabSpecimen& specimen = specimens_[i];
        LabTrack& track = tracks_[i];
        LabFrame frame{specimen.displacement(),
                       specimen.force(),
                       static_cast<float>(specimen.reached().min),
                       static_cast<float>(specimen.reached().max),
                       0,
                       specimen.branch()};
        if (index > 0) {
            const LabFrame& last = track.frames.back();
            const double run = last.displacement - track.frames[last.branchStart].displacement;
            const bool goesOn = frame.branch == last.branch && run * (frame.displacement - last.displacement) >= 0;
            frame.branchStart = goesOn ? last.branchStart : static_cast<std::uint32_t>(index - 1);
        }
        track.frames.push_back(frame);
        track.cycles.add({frame.displacement, frame.force}, specimen.work());
        extent_ = {std::max(extent_.displacement, std::abs(frame.displacement)),
                   std::max(extent_.force, std::abs(frame.force))};
        const FibreColumn* column = specimen.fibres();
        if (specimen.fallen() && !track.fallenAt) {
            track.fallenAt = index;
            if (column != nullptr) track.stopReason = column->stopReason();
        }
        if (column == nullptr) continue;
        while (track.events.size() < column->events().size())
            track.events.emplace_back(index, column->events()[track.events.size()]);
        // The fibres are kept only once the top has moved enough to change their look.
        const double moved =
            index == 0 ? reach_ : std::abs(frame.displacement - track.frames[track.fibres.back().first].displacement);
        if (moved > std::max(frame.peak(), track.yield->displacement) / 40 || index == 0 || track.fallenAt == index)
            track.fibres.emplace_back(index, std::make_shared<const FibreStates>(column->baseFibres()));
    }
}

void LabRun::pushAll(double displacement) {
    for (LabSpecimen& specimen : specimens_) specimen.push(displacement);
    addFrame({LabPhase::Held});
}

void LabRun::hold(double displacement) {
    double farthest = 0;
    for (const LabSpecimen& specimen : specimens_) {
        if (!specimen.fallen()) farthest = std::max(farthest, std::abs(displacement - specimen.displacement()));
    }
    release_.reset();
    const auto moves = static_cast<int>(std::clamp(std::ceil(farthest / reach_ * framesPerReach), 1.0, 400.0));
    for (int left = moves; left > 0; --left) {
        for (LabSpecimen& each : specimens_) each.push(std::lerp(each.displacement(), displacement, 1.0 / left));
        addFrame({LabPhase::Held});
    }
    path_.push_back(displacement);
    swings_.push_back(0);
}

/// `ground(share)` is the acceleration at a share of the frame.
template <class Ground>
void LabRun::shakeAll(const Ground& ground, int leastSteps) {
    for (LabSpecimen& specimen : specimens_) {
        const int steps = std::max(leastSteps, static_cast<int>(std::ceil(frameTime_ / specimen.longestTimeStep())));
        for (int i = 1; i <= steps; ++i) specimen.shake(frameTime_ / steps, ground(static_cast<double>(i) / steps));
    }
}

void LabRun::swingFor(double frames) {
    const auto still = [](const LabSpecimen& specimen) {
        return specimen.swing() <= 0.003 * std::max(-specimen.reached().min, specimen.reached().max);
    };
    const bool toRest = frames == HandDrive::untilRest;
    const auto longest = static_cast<int>(toRest ? longestLabSwing / frameTime_ : frames);
    // A pier held past its collapse feels little force, and yet it is not at rest: the first steps are always taken.
    for (int i = 0; i < longest && !(toRest && i > 2 && std::ranges::all_of(specimens_, still)); ++i) {
        shakeAll([](double) { return 0.0; }, 1);
        addFrame({LabPhase::Swinging});
    }
    if (!toRest) return;
    for (LabSpecimen& specimen : specimens_) specimen.settle();
    addFrame({});
}

void LabRun::letGo() {
    if (instants_.back().phase != LabPhase::Held || swings_.empty()) return;
    Release release{size(), specimens_, {}};
    for (const LabTrack& track : tracks_) release.cycles.push_back(track.cycles);
    release_ = std::make_shared<const Release>(std::move(release));
    swings_.back() = HandDrive::untilRest;
    swingFor(HandDrive::untilRest);
}

std::optional<std::size_t> LabRun::releaseFrame() const {
    return release_ ? std::optional(release_->size - 1) : std::nullopt;
}

double LabRun::swungBy(std::size_t frame) const {
    if (!release_ || frame + 1 < release_->size || frame + 1 >= size()) return HandDrive::untilRest;
    return static_cast<double>(frame + 1 - release_->size);
}

void LabRun::catchAt(std::size_t frame) {
    if (swungBy(frame) == HandDrive::untilRest) return;
    cutTo_ = std::min(cutTo_, release_->size);
    const auto release = std::move(release_);
    specimens_ = release->specimens;
    instants_.resize(release->size);
    for (std::size_t i = 0; i < tracks_.size(); ++i) {
        LabTrack& track = tracks_[i];
        track.frames.resize(size());
        track.cycles = release->cycles[i];
        while (!track.fibres.empty() && track.fibres.back().first >= size()) track.fibres.pop_back();
        std::erase_if(track.events, [&](const auto& event) { return event.first >= size(); });
        if (track.fallenBy(size() - 1)) continue;
        track.fallenAt.reset();
        track.stopReason.reset();
    }
    swings_.back() = static_cast<double>(frame + 1 - size());
    swingFor(swings_.back());
}

void LabRun::swingAsIn(double frames) {
    if (frames == swings_.back()) return;
    if (release_) return catchAt(release_->size - 1 + static_cast<std::size_t>(std::max(frames, 0.0)));
    if (frames < 0) return letGo();
    swings_.back() = frames;
    swingFor(frames);
}

void LabRun::takeFramesOf(LabRun& copy) {
    const std::size_t shared = std::min(size(), std::exchange(copy.cutTo_, SIZE_MAX));
    const auto extend = [](auto& own, const auto& whole, std::size_t kept) {
        own.resize(kept);
        own.insert(own.end(), whole.begin() + static_cast<std::ptrdiff_t>(kept), whole.end());
    };
    extend(instants_, copy.instants_, shared);
    for (std::size_t i = 0; i < tracks_.size(); ++i) {
        LabTrack& track = tracks_[i];
        const LabTrack& ahead = copy.tracks_[i];
        extend(track.frames, ahead.frames, shared);
        while (!track.fibres.empty() && track.fibres.back().first >= shared) track.fibres.pop_back();
        extend(track.fibres, ahead.fibres, track.fibres.size());
        track.cycles = ahead.cycles;
        track.events = ahead.events;
        track.fallenAt = ahead.fallenAt;
        track.stopReason = ahead.stopReason;
    }
    const std::size_t steps = std::max<std::size_t>(path_.size(), 1) - 1;
    extend(path_, copy.path_, steps);
    extend(swings_, copy.swings_, steps);
    release_ = copy.release_;
    extent_ = copy.extent_;
}

void LabRun::replay(const HandDrive& hand, const Progress& progress) {
    if (hand.path.size() != hand.swings.size())
        throw InputError(msg("The hand's history is damaged. Clear it to start again."), "drive.hand");
    if (!path_.empty() && path_.size() <= hand.path.size()) swingAsIn(hand.swings[path_.size() - 1]);
    for (std::size_t i = path_.size(); i < hand.path.size(); ++i) {
        if (i % 64 == 0) progress.update(static_cast<double>(i) / static_cast<double>(hand.path.size()));
        hold(hand.path[i]);
        swingAsIn(hand.swings[i]);
    }
}

void LabRun::follow(const std::vector<double>& turns, const Progress& progress) {
    if (turns.size() > mostLabFrames) throw labHistoryTooLong(mostLabFrames);
    source_ = LabSource::Path;
    double travel = 0;
    for (std::size_t i = 0; i < turns.size(); ++i) travel += std::abs(turns[i] - (i == 0 ? 0 : turns[i - 1]));
    const std::vector<double> path = finePath(turns, std::max(reach_ / framesPerReach, travel / 50'000));
    for (std::size_t i = 0; i < path.size(); ++i) {
        if (i % 64 == 0) progress.update(static_cast<double>(i) / static_cast<double>(path.size()));
        pushAll(path[i]);
    }
}

void LabRun::layUnder(const MeasuredLoop& loop) {
    if (loop.displacement.size() != loop.force.size() || loop.force.size() == 0)
        throw InputError(msg("The measured loop is damaged. Load it again."), "measured");
    LabTrack track{.name = loop.name, .frames = {LabFrame{}}, .cycles = CycleFinder(reach_ / 100)};
    track.cycles.add({}, 0);
    double work = 0;
    for (std::size_t i = 0; i < loop.force.size(); ++i) {
        const LabFrame last = track.frames.back();
        const auto x = static_cast<float>(loop.displacement[i]);
        work += (last.force + loop.force[i]) / 2 * (loop.displacement[i] - last.displacement);
        track.frames.push_back({loop.displacement[i], loop.force[i], std::min(last.least, x), std::max(last.most, x)});
        track.cycles.add({loop.displacement[i], loop.force[i]}, work);
    }
    extent_.force = std::max(extent_.force, peakOf(loop.force.values()));
    measured_ = std::move(track);
}

void LabRun::followMeasured(const Progress& progress) {
    if (!measured_) throw InputError(msg("There is no measured loop yet. Load one from a text file."), "drive.kind");
    source_ = LabSource::MeasuredPath;
    const std::vector<LabFrame>& points = measured_->frames;
    const auto count = static_cast<double>(points.size() - 1);
    frameTime_ = std::min(30 / count, 0.04);
    double peak = 0;
    std::vector<double> squares(tracks_.size());
    for (std::size_t i = 1; i < points.size(); ++i) {
        if (i % 64 == 0) progress.update(static_cast<double>(i) / count);
        pushAll(points[i].displacement);
        peak = std::max(peak, std::abs(points[i].force));
        for (std::size_t t = 0; t < tracks_.size(); ++t)
            squares[t] += std::pow(tracks_[t].frames.back().force - points[i].force, 2);
    }
    for (std::size_t t = 0; t < tracks_.size(); ++t) {
        if (!tracks_[t].fallenAt && peak > 0) tracks_[t].relativeError = std::sqrt(squares[t] / count) / peak;
    }
}

void LabRun::shake(const Record& record, double scale, const Progress& progress) {
    checkUsable(record);
    source_ = LabSource::Ground;
    groundName_ = record.title();
    extent_ = {1e-9, 1e-9};
    double shortest = 0.4;
    for (const LabSpecimen& specimen : specimens_) shortest = std::min(shortest, specimen.oscillator().period);
    frameTime_ /= std::ceil(0.4 / shortest);
    const double frames = std::ceil(record.duration() / frameTime_);
    if (frames > mostLabFrames) throw labHistoryTooLong(mostLabFrames);

    const std::vector<double>& samples = record.acceleration.values();
    const auto groundAt = [&](double frame) {
        const double position = frame * frameTime_ / record.timeStep;
        if (position > static_cast<double>(samples.size() - 1) + 1e-9) return 0.0;
        const std::size_t i = std::min(static_cast<std::size_t>(position), samples.size() - 2);
        return scale * std::lerp(samples[i], samples[i + 1], position - static_cast<double>(i));
    };
    for (LabSpecimen& specimen : specimens_) specimen.shake(0, groundAt(0));
    for (LabTrack& track : tracks_) {
        track.cycles = CycleFinder();
        track.cycles.add({}, 0);
    }
    const int leastSteps = static_cast<int>(std::ceil(2 * frameTime_ / record.timeStep));
    const double drift = 2 * std::numbers::pi / 10;  // the sway is what a seismometer of 10 s would write
    double sway = 0, speed = 0;
    for (int frame = 0; frame < frames; ++frame) {
        if (frame % 64 == 0) progress.update(frame / frames);
        shakeAll([&](double share) { return groundAt(frame + share); }, leastSteps);
        const double ground = groundAt(frame + 1);
        speed += frameTime_ * (ground - 1.4 * drift * speed - drift * drift * sway);
        sway += frameTime_ * speed;
        largestSway_ = std::max(largestSway_, std::abs(sway));
        addFrame({LabPhase::Shaken, static_cast<float>(ground), static_cast<float>(sway)});
    }
    swingFor(HandDrive::untilRest);
}

}  // namespace cimbra
