#include "core/bridge/fibre_top.h"

#include "core/pier/fibre_pier.h"

namespace cimbra {
namespace {

double swayScale(const FibreColumn& column, double stiffness) {
    return stiffness * column.yieldPoint().displacement / column.yieldPoint().force;
}

}  // namespace

FibreTop::FibreTop(const FibrePier& pier, int columns, BothWays<double> stiffness, Coupling coupling, double refinement)
    : sets_(coupling == Coupling::Together ? 1 : 2,
            {{pier.section, pier.along.column, pier.across.column}, refinement}),
      columns_(columns),
      scale_{swayScale(pier.along.column, stiffness.along / columns_),
             swayScale(pier.across.column, stiffness.across / columns_)} {}

Point FibreTop::swayOf(std::size_t set, Point place) const {
    return {set == 0 ? scale_.x * place.x : 0, set + 1 == sets_.size() ? scale_.y * place.y : 0};
}

Point FibreTop::forceAt(Point place) const {
    const Point first = sets_.front().forceNear(swayOf(0, place));
    const Point last = sets_.size() == 1 ? first : sets_.back().forceNear(swayOf(1, place));
    return {columns_ * first.x, columns_ * last.y};
}

bool FibreTop::follow(Point place) {
    for (std::size_t set = 0; set < sets_.size(); ++set) {
        if (!sets_[set].moveTo(swayOf(set, place), sets_[set].member().now().load)) return false;
    }
    return true;
}

std::vector<FibreEventKind> FibreTop::failures() const {
    const std::vector<FibreEventKind> first = sets_.front().member().failures();
    const std::vector<FibreEventKind> last = sets_.back().member().failures();
    return first.size() >= last.size() ? first : last;
}

std::vector<Message> FibreTop::damage() const {
    return damageNames(failures());
}

}  // namespace cimbra
