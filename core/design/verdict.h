// A pier's verdict. The window, the command line, the sizer and the report all take it from `verdictOf`.
#pragma once

#include "core/codes/check_ratios.h"
#include "core/codes/design_basis.h"

namespace cimbra {

struct BridgeFindings;

enum class Standing { Passes, Reservations, Fails };

/// The keys that scripts know them by, and their names for people.
[[nodiscard]] Option standingName(Standing standing);
[[nodiscard]] Option doubtName(Doubt doubt);

/// How likely a column is to have lost a fifth of its strength at a demand. The displacements are the column's own.
struct StrengthLoss {
    double chance = 0;
    double demand = 0;
    double safe = 0;
    double expected = 0;
};

struct Verdict {
    Message code = {};  ///< its title; empty if there is none
    std::vector<Check> checks = {};
    std::vector<Reservation> reservations = {};
    std::vector<Message> notChecked = {};
    std::optional<StrengthLoss> strengthLoss = {};  ///< under the demand that makes it likeliest
    std::optional<ShakingModel> shakenBy = {};      ///< empty if no time history counts

    /// Empty if nothing was checked. One failed check fails the pier, and one reservation keeps it from a clean pass.
    [[nodiscard]] std::optional<Standing> standing() const;
    /// The check with the greatest ratio.
    [[nodiscard]] std::optional<Check> governing() const;
    [[nodiscard]] std::vector<Check> worstFirst() const;
    [[nodiscard]] CheckRatios ratios() const;
};

/// All that is known of a pier.
struct Evidence {
    const Pier& pier;                ///< as it is analysed
    const ColumnCapacity* capacity;  ///< in its own direction; null if the section cannot carry the load
    Code code = {};
    const CodeFindings* findings = nullptr;           ///< null without a code
    const CheckedDirection* shaken = nullptr;         ///< the direction that records shake; null if there are none
    std::vector<const ColumnResponse*> records = {};  ///< those that count one by one
    bool shakenBothWays = false;                      ///< by every one of those
    const BridgeFindings* bridge = nullptr;           ///< null for a pier that stands alone
};

[[nodiscard]] Verdict verdictOf(const Evidence& evidence);

/// The pier as it is analysed: loaded, and with the materials of the code, if there is one.
[[nodiscard]] Pier analysedPier(const Pier& pier, const Code& code);

struct Judgement {
    Verdict verdict;
    CodeFindings findings = {};
};

/// Gathers the evidence and gives the verdict. Throws an InputError for a pier that cannot be built or analysed.
[[nodiscard]] Judgement judgePier(const Pier& pier, const DesignBasis& basis, const Progress& progress = {});

/// Whether judging the column alone on this basis shakes its fibres, which takes far longer than its rule.
[[nodiscard]] bool needsFibres(const Column& column, const DesignBasis& basis);

/// Whether a pier that already fails is also shaken by `DesignBasis::alsoUnder`, and one that fails by its rule also as
/// fibres.
enum class RatingDepth { Complete, UntilFailure };

/// The verdicts of many piers, whose time histories run together. Empty where `judgePier` would throw. The basis must
/// be usable.
[[nodiscard]] std::vector<std::optional<CheckRatios>> rateColumns(std::span<const Column> columns,
                                                                  const DesignBasis& basis, RatingDepth depth,
                                                                  const Progress& progress = {});

}  // namespace cimbra
