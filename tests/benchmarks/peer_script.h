// An exported script in OpenSees, with other settings than it was written with, and the processor time that it takes.
#pragma once

#include <QTemporaryDir>

#include "tests/support/cli.h"

namespace cimbra::test {

/// Empty words and zeros leave the script's own.
struct PeerSettings {
    std::string algorithm = {};
    double tolerance = 0;  ///< of a step's last change in displacement
    std::string system = {};
    double step = 0;  ///< of time
};

struct PeerRun {
    Json printed;
    double seconds;  ///< without the program's start and end
};

class PeerScript {
public:
    /// Where to export it to.
    [[nodiscard]] std::filesystem::path path() const;
    /// The time is the mean of so many runs within one process.
    [[nodiscard]] PeerRun run(const PeerSettings& settings, int repeats = 1) const;

private:
    QTemporaryDir folder_;
};

/// Whether OpenSees is here, and this system tells a child's processor time.
[[nodiscard]] bool canTimePeer();

}  // namespace cimbra::test
