// Several models led through one history, frame by frame. Adding a frame costs the same however many there are.
#pragma once

#include <memory>
#include <span>

#include "core/dynamics/oscillator.h"
#include "core/hysteresis/loop_cycle.h"
#include "core/member/fibre/fibre_events.h"

namespace cimbra {

class LabSpecimen;
struct FibreStates;
struct HandDrive;
struct MeasuredLoop;

struct LabFrame {
    double displacement = 0;
    double force = 0;
    float least = 0;  ///< of the displacements so far
    float most = 0;
    std::uint32_t branchStart = 0;  ///< the frame from which the branch set out
    Branch branch = Branch::Elastic;

    [[nodiscard]] double peak() const { return std::max(-least, most); }
};

struct LabTrack {
    Message name;
    double stiffness = 0;
    std::optional<ForceState> yield = {};  ///< empty for a model that never yields
    std::vector<LabFrame> frames = {};
    CycleFinder cycles = CycleFinder();
    std::optional<std::size_t> fallenAt = {};
    std::optional<Message> stopReason = {};    ///< of a fibre column whose analysis could not go on
    std::optional<double> relativeError = {};  ///< against the measured loop, when it follows that path
    std::vector<std::pair<std::size_t, std::shared_ptr<const FibreStates>>> fibres = {};  ///< from each frame on
    std::vector<std::pair<std::size_t, FibreEvent>> events = {};  ///< of a fibre column, each with its frame

    [[nodiscard]] bool fallenBy(std::size_t frame) const { return fallenAt && *fallenAt <= frame; }
    /// Null for a rule.
    [[nodiscard]] const FibreStates* fibresAt(std::size_t frame) const;
};

enum class LabPhase { Resting, Held, Swinging, Shaken };

/// What all the models share at one frame.
struct LabInstant {
    LabPhase phase = LabPhase::Resting;
    float groundAcceleration = 0;
    float groundSway = 0;  ///< its displacement without the slow drift, for drawing only
};

enum class LabSource { Hand, Path, MeasuredPath, Ground };

class LabRun {
public:
    /// One frame, at rest. `reach` is how far a hand may go.
    LabRun(std::vector<LabSpecimen> specimens, const std::vector<Message>& names, double reach);
    LabRun(const LabRun& other);
    LabRun(LabRun&& other) noexcept;
    LabRun& operator=(const LabRun& other);
    LabRun& operator=(LabRun&& other) noexcept;
    ~LabRun();

    /// The same models, new, and ready for a hand.
    [[nodiscard]] LabRun restarted(double reach) const;

    // Each of these throws an InputError if the history would grow beyond its limit.
    void hold(double displacement);
    /// Adds the whole free vibration, down to rest.
    void letGo();
    /// Cuts the last free vibration short at this frame, if the frame lies within it.
    void catchAt(std::size_t frame);
    /// Goes on with the steps that it has not taken. Its own must be the first, but for the swing after the last.
    void replay(const HandDrive& hand, const Progress& progress = {});
    void follow(const std::vector<double>& turns, const Progress& progress = {});
    /// One frame for each point. The loop must have been laid under the run.
    void followMeasured(const Progress& progress = {});
    void shake(const Record& record, double scale, const Progress& progress = {});
    void layUnder(const MeasuredLoop& loop);
    /// Shows what a hand has done to a copy since the two were last alike, at a cost that the earlier frames do not
    /// add to. The models stay behind, so only the copy can be moved further.
    void takeFramesOf(LabRun& copy);

    [[nodiscard]] std::size_t size() const { return instants_.size(); }
    [[nodiscard]] const std::vector<LabTrack>& tracks() const { return tracks_; }
    [[nodiscard]] const std::optional<LabTrack>& measured() const { return measured_; }
    [[nodiscard]] const LabInstant& instant(std::size_t frame) const { return instants_[frame]; }
    [[nodiscard]] LabSource source() const { return source_; }
    /// The title of the record that shook it, if one did.
    [[nodiscard]] const Message& groundName() const { return groundName_; }
    [[nodiscard]] double frameTime() const { return frameTime_; }
    [[nodiscard]] double reach() const { return reach_; }
    [[nodiscard]] double mass() const;
    /// The largest sizes in the whole history, and those that a hand can be expected to cause.
    [[nodiscard]] ForceState extent() const { return extent_; }
    [[nodiscard]] double largestGroundSway() const { return largestSway_; }
    [[nodiscard]] HandDrive hand() const;
    /// The frame at which the hand let go, if the history ends with that swing.
    [[nodiscard]] std::optional<std::size_t> releaseFrame() const;
    /// For how many frames the pier has swung when it is caught at this one; HandDrive::untilRest outside that swing.
    [[nodiscard]] double swungBy(std::size_t frame) const;

private:
    struct Release;

    void addFrame(LabInstant instant);
    void pushAll(double displacement);
    void swingAsIn(double frames);
    void swingFor(double frames);
    template <class Ground>
    void shakeAll(const Ground& ground, int leastSteps);

    std::vector<LabSpecimen> fresh_, specimens_;
    std::vector<LabTrack> tracks_;
    std::optional<LabTrack> measured_;
    std::vector<LabInstant> instants_;
    std::vector<double> path_, swings_;
    std::shared_ptr<const Release> release_;
    LabSource source_ = LabSource::Hand;
    Message groundName_;
    double reach_;
    double frameTime_ = 0.01;
    ForceState extent_;
    double largestSway_ = 0;
    std::size_t cutTo_ = SIZE_MAX;  ///< the fewest frames that a catch has left, since they were last taken
};

}  // namespace cimbra
