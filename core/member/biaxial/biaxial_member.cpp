#include "core/member/biaxial/biaxial_member.h"

#include "core/member/fibre/chain_limits.h"
#include "core/member/fibre/failure_model.h"

namespace cimbra {
namespace {

Cantilevers cantileversOf(const FibreColumn& column) {
    const PlasticHinge& hinge = column.capacity().hinge;
    return {hinge.height, static_cast<int>(hinge.cantilevers)};
}

}  // namespace

BiaxialMember::BiaxialMember(const Section& section, const FibreColumn& along, const FibreColumn& across)
    : chain_(cutIntoGrid(layOut(section), std::clamp(along.options().layers / 2, 10, 60)),
             {&along.chain(), &across.chain()}, {cantileversOf(along), cantileversOf(across)}),
      ways_{Way{along.failureModel(), along.chain().loading().shearFlexibility, along.supports()},
            Way{across.failureModel(), across.chain().loading().shearFlexibility, across.supports()}},
      longestSteps_(along.longestStep(), across.longestStep()),
      now_{.stiffness = Eigen::Vector2d(along.initialStiffness(), across.initialStiffness()).asDiagonal(),
           .load = along.chain().loading().axialLoad} {}

std::optional<BiaxialPoint> BiaxialMember::lookAhead(const Eigen::Vector2d& place, double load) {
    std::array<ChainWear, 2> wear;
    for (const Eigen::Index i : {0, 1}) {
        Way& way = ways_.at(i);
        const double own = place(i) - way.supports.flexibility * now_.force(i);
        if (way.failure) way.swayAhead = way.failure->after(way.sway, own);
        if (way.failure && way.failure->losesAxialLoad(way.swayAhead)) return std::nullopt;
        wear.at(i) = way.failure ? way.failure->wear(way.swayAhead, own) : unworn(way.shearFlexibility);
    }
    if (!chain_.attempt(place, load, wear)) return std::nullopt;
    ahead_ = {place, chain_.attemptedForce(), chain_.attemptedStiffness(), load};
    return ahead_;
}

void BiaxialMember::goAhead() {
    chain_.accept();
    for (Way& way : ways_) way.sway = way.swayAhead;
    now_ = ahead_;
}

std::vector<FibreEventKind> BiaxialMember::failures() const {
    std::vector<FibreEventKind> kinds;
    if (!modelsFailures()) return kinds;
    const auto inEither = [&](const auto& test) { return test(ways_[0]) || test(ways_[1]); };
    const auto wear = [](const Way& way) { return way.failure->wear(way.sway, 0).base; };
    if (inEither([](const Way& way) { return way.failure->lapSlips(way.sway); }))
        kinds.push_back(FibreEventKind::LapSlip);
    if (chain_.hasSlid()) kinds.push_back(FibreEventKind::ShearFailure);
    if (inEither([&](const Way& way) { return wear(way).buckled > 0; })) kinds.push_back(FibreEventKind::BarBuckling);
    if (inEither([&](const Way& way) { return wear(way).core < 1; })) kinds.push_back(FibreEventKind::HoopFracture);
    if (chain_.hasBrokenBar()) kinds.push_back(FibreEventKind::BarFracture);
    return kinds;
}

bool BiaxialMember::stepTo(const Eigen::Vector2d& place, double load, int cuts) {
    if (!lookAhead(place, load)) {
        return cuts < chain::mostStepCuts && stepTo((now_.place + place) / 2, (now_.load + load) / 2, cuts + 1) &&
               stepTo(place, load, cuts + 1);
    }
    goAhead();
    return true;
}

bool BiaxialMember::moveTo(const Eigen::Vector2d& place, double load) {
    const Eigen::Vector2d from = now_.place;
    const Eigen::Vector2d longest(ways_[0].sway.stepAfter(longestSteps_(0)), ways_[1].sway.stepAfter(longestSteps_(1)));
    const double steps = std::max(1.0, std::ceil((place - from).cwiseQuotient(longest).norm()));
    for (int i = 1; i <= steps; ++i) {
        if (!stepTo(from + (place - from) * (i / steps), load, 0)) return false;
    }
    return true;
}

}  // namespace cimbra
