// A variant state machine is visited with overloaded lambdas that return
// copies, literals and client pointers.
#include <string>
#include <variant>

template <class... F> struct Overload : F... { using F::operator()...; };
template <class... F> Overload(F...) -> Overload<F...>;
struct Peer;

class [[conf::owner]] Call {
  struct Idle {};
  struct Dialing {
    std::string number;
  };
  struct Talking {
    Peer *peer;
    std::string number;
  };
  std::variant<Idle, Dialing, Talking> state_;

public:
  void dial(std::string n) { state_ = Dialing{std::move(n)}; }
  void answered(Peer &p) {
    if (auto *d = std::get_if<Dialing>(&state_))
      state_ = Talking{&p, std::move(d->number)};
  }
  const char *stateName() const {
    return std::visit(
        Overload{[](const Idle &) -> const char * { return "idle"; },
                 [](const auto &) -> const char * { return "busy"; }},
        state_);
  }
  std::string number() const {
    return std::visit(Overload{[](const Idle &) { return std::string(); },
                               [](const auto &s) { return s.number; }},
                      state_);
  }
  Peer *peer() const {
    auto *t = std::get_if<Talking>(&state_);
    return t ? t->peer : nullptr;
  }
};
