//===- Premises.cpp - What each premise of the paper demands --------------===//

#include "Rules/Premises.h"
#include <iterator>

namespace confine::analysis {

static constexpr PremiseInfo Premises[] = {
    {"public-result", Check::Return,
     "the result type of a public owner method must be incomparable to Rep"},
    {"owner-inheritance", Check::Inherit,
     "a method that Own inherits must have parameter types incomparable to "
     "Rep"},
    {"rep-inheritance", Check::Inherit, "Rep must inherit no method"},
    {"read-other-owner", Check::Shared,
     "a field of Own that is comparable to Rep may be read only through self"},
    {"read-sub-owner", Check::Store,
     "a subclass of Own may read only fields incomparable to Rep"},
    {"write-other-owner", Check::Shared,
     "a value comparable to Rep may be stored in Own only through self"},
    {"write-sub-owner", Check::Store,
     "a subclass of Own may store only values incomparable to Rep"},
    {"new-rep", Check::New, "a client must not construct a rep"},
    {"new-owner", Check::New, "a rep must not construct an owner"},
    {"module-scope", Check::Module,
     "only owners and reps may call a method with module scope"},
    {"call-a", Check::Argument,
     "a client method that an owner or rep calls must have parameter types "
     "incomparable to Rep"},
    {"call-b", Check::Shared,
     "an owner method with a parameter comparable to Rep may be called only on "
     "self"},
    {"call-c", Check::Shared,
     "the only value comparable to Own that an owner may give to a rep is "
     "self"},
    {"module-result", Check::Shared,
     "an owner method with a result comparable to Rep may be called only on "
     "self"},
    {"owner-result", Check::Shared,
     "what a rep gets from a non-rep must be incomparable to Own"},
    {"owner-super-call", Check::Inherit,
     "a super-call that leaves Own must have parameter types incomparable to "
     "Rep"},
    {"rep-super-call", Check::Inherit, "a super-call must not leave Rep"},
    {"rep-base-constructor", Check::Inherit,
     "the constructor of a superclass of Rep must not construct an owner"},
    {"extension", Check::Unchecked,
     "reps and owners may be used only as the paper's language allows"},
};
static_assert(std::size(Premises) == static_cast<size_t>(Premise::None));

const PremiseInfo &describe(Premise Which) {
  return Premises[static_cast<size_t>(Which)];
}

llvm::StringRef premiseName(Premise Which) { return describe(Which).Name; }

} // namespace confine::analysis
