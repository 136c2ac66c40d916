// The words for each branch of a rule.
#include "core/hysteresis/stepper.h"

namespace cimbra {
namespace {

struct BranchWords {
    Option name;
    Message sentence;
};

BranchWords wordsFor(Branch branch) {
    switch (branch) {
        case Branch::Elastic: break;
        case Branch::Cracking:
            return {{"cracking", msg("Cracking")}, msg("The cracks are opening, so the stiffness has dropped.")};
        case Branch::Yielding:
            return {{"yielding", msg("Yielding")}, msg("Yielding: it moves on without taking more force.")};
        case Branch::Hardening:
            return {{"hardening", msg("Hardening")}, msg("Yielding, while the force still rises slowly.")};
        case Branch::Softening:
            return {{"softening", msg("Softening")}, msg("Past its strength: the farther it goes, the less it holds.")};
        case Branch::GradualYielding:
            return {{"gradual-yielding", msg("Gradual yielding")},
                    msg("Yielding little by little: the stiffness fades as the force nears the strength.")};
        case Branch::Unloading:
            return {{"unloading", msg("Unloading")}, msg("Unloading elastically, with its full stiffness.")};
        case Branch::SoftUnloading:
            return {{"soft-unloading", msg("Soft unloading")}, msg("Unloading with reduced stiffness.")};
        case Branch::ElasticReloading:
            return {{"elastic-reloading", msg("Elastic reloading")},
                    msg("Reloading elastically, with its full stiffness.")};
        case Branch::Reloading:
            return {{"reloading", msg("Reloading")},
                    msg("Reloading with reduced stiffness, toward the farthest point reached before.")};
        case Branch::Recentring:
            return {{"recentring", msg("Recentring")},
                    msg("The prestress closes the cracks and pulls it back toward the centre.")};
        case Branch::Exhausted:
            return {{"exhausted", msg("No strength left")}, msg("It has no strength left in this direction.")};
    }
    return {{"elastic", msg("Elastic")}, msg("Elastic: the force is in proportion to the displacement.")};
}

}  // namespace

Option branchName(Branch branch) {
    return wordsFor(branch).name;
}

Message branchSentence(Branch branch) {
    return wordsFor(branch).sentence;
}

}  // namespace cimbra
