// The course that current codes share: find each direction's demand, push the frame, check every column's hinge and its
// detailing, protect the joints and the cap beam, and check the other loads. Each code fills in its clauses.
#pragma once

#include "core/codes/common/check_names.h"
#include "core/codes/common/check_writer.h"
#include "core/codes/common/limits.h"
#include "core/codes/common/load_rules.h"
#include "core/codes/common/protected_members.h"
#include "core/pier/cage.h"

namespace cimbra {

/// A pier as it is specified, with what its checks ask about.
struct Subject {
    const Pier& pier;
    const SeismicDemand& demand;
    Cage cage;
    double concreteStrength;  ///< specified, as are the next two
    double yieldStress;
    double hoopYieldStress;
    /// The end of the spectrum's plateau: its greatest pseudo-velocity over its greatest pseudo-acceleration.
    double cornerPeriod;
    /// A spacing wider than the hinge's own, with which the pier is known to pass every check.
    std::optional<double> enoughSpacing = {};
};

class DuctileCode : public DesignCode {
public:
    [[nodiscard]] CodeFindings check(const Pier& pier, const SeismicDemand& demand,
                                     const Progress& progress) const final;
    [[nodiscard]] std::vector<std::optional<CodeFindings>> checkEach(std::span<const Pier> piers,
                                                                     const SeismicDemand& demand,
                                                                     const Progress& progress) const final;

protected:
    [[nodiscard]] virtual const Limits& limits() const = 0;
    /// Turns each direction's elastic displacement, or its peak by time history, into the code's demand.
    virtual void adjustDemands(const Subject& subject, std::vector<CheckedDirection>& directions) const = 0;
    [[nodiscard]] virtual double overstrengthMoment(const Subject& subject, const CheckedDirection& column) const = 0;
    /// `all` are the pier's directions under the dead load.
    virtual void checkHinge(const Subject& subject, const std::vector<CheckedDirection>& all,
                            CheckedDirection& column) const = 0;
    virtual void checkDetailing(const Subject& subject, const std::vector<CheckedDirection>& columns,
                                CheckWriter& write, CodeFindings& findings) const = 0;
    [[nodiscard]] virtual ProtectionRules protectionRules(const Subject& subject) const = 0;
    [[nodiscard]] virtual std::unique_ptr<LoadRules> loadRules(const Subject& subject) const = 0;

private:
    [[nodiscard]] CodeFindings seismicFindingsOf(const Subject& subject,
                                                 std::vector<CheckedDirection> directions) const;
    /// With the other loads, and what is not checked.
    [[nodiscard]] CodeFindings findingsOf(const Subject& subject, std::vector<CheckedDirection> directions) const;
    /// The same, but hoops that a hinge has to spare ask for no more outside it. Or taking them away would mend the
    /// pier.
    [[nodiscard]] CodeFindings sparingFindingsOf(Subject subject, std::vector<CheckedDirection> directions,
                                                 const Progress& progress) const;
    /// With a reservation if the pier passes, and would fail with more hoops.
    [[nodiscard]] CodeFindings wholeFindingsOf(const Subject& subject, const std::vector<CheckedDirection>& directions,
                                               const Progress& progress) const;
};

/// The ductility of the hinge alone, without what the cap beam and the foundation add to the sway.
Term hingeDuctility(const CheckedDirection& column, CheckWriter& write);

/// ρl against its limits.
void checkSteelRatio(const Cage& cage, Range limits, const Message& leastSource, const Message& mostSource,
                     CheckWriter& write);

/// At least half the hinge's hoops, and no wider apart than `widest`.
void checkHoopsOutside(const Subject& subject, double widest, const Message& source, CheckWriter& write);

/// What the code does not cover: it is listed as not checked, and is a reservation.
void leaveUncovered(CodeFindings& findings, const Message& what);

}  // namespace cimbra
