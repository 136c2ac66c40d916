// A hand on the Lab's pier. Its history grows at once; the models follow on a worker, through every step and in order.
#pragma once

#include "app/gui/workers.h"
#include "core/lab/lab_inputs.h"

namespace cimbra {

class LabRun;

class LabHand {
public:
    /// `advanced` is called once the shown run has grown, with the error if the models could not follow. The history
    /// is then cut back to what they did.
    LabHand(Workers& workers, std::function<void(const Error*)> advanced);

    /// Goes on from this history, but leads no models until `lead`.
    void restart(const HandDrive& history);
    /// `shown` is only touched on the GUI thread. `twin` is a copy of it, for the worker.
    void lead(std::shared_ptr<LabRun> shown, std::shared_ptr<LabRun> twin);

    /// A pier that was swinging is caught at `shownFrame`, or at once if its swing is not on the stage yet.
    void hold(double displacement, std::size_t shownFrame);
    /// False if it held nothing.
    bool letGo();

    [[nodiscard]] HandDrive history() const { return {reach_, path_, swings_}; }
    /// Where it last held the top, for as long as the shown run lacks some of its steps.
    [[nodiscard]] std::optional<double> ahead() const;

private:
    void follow();
    void arrive(const Error* error);

    std::function<void(const Error*)> advanced_;
    double reach_ = 0;
    std::vector<double> path_, swings_;
    std::shared_ptr<LabRun> shown_, twin_;
    bool unsent_ = false;  ///< some steps have not gone to the worker
    bool following_ = false;
    Task task_;
};

}  // namespace cimbra
