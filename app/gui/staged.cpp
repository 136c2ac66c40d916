#include "app/gui/staged.h"

#include <QThread>

#include "core/project/evaluation.h"

namespace cimbra {

void waitForStillness(const Progress& progress) {
    constexpr int ticks = 16;
    constexpr int millisecondsATick = 5;
    for (int tick = 0; tick < ticks; ++tick) {
        QThread::msleep(millisecondsATick);
        progress.update(0);
    }
}

std::shared_ptr<const Project> judgedByRules(const Project& project) {
    return std::make_shared<const Project>(drafted(project));
}

}  // namespace cimbra
