// A state machine visits its private variant with its own overload set and
// returns only copies and client pointers.
#include <optional>
#include <string>
#include <utility>
#include <variant>

template <class... F> struct overloaded : F... { using F::operator()...; };
template <class... F> overloaded(F...) -> overloaded<F...>;

struct Widget {
  int id = 0;
};

class [[conf::owner]] DragController {
  struct Idle {};
  struct Pressed {
    Widget *source;
    int x;
  };
  struct Dragging {
    Widget *source;
    std::string mime;
  };
  using State = std::variant<Idle, Pressed, Dragging>;

public:
  void press(Widget &w, int x) { state_ = Pressed{&w, x}; }

  void move(int x) {
    state_ = std::visit(
        overloaded{[x](Pressed &p) -> State {
                     if (x - p.x > 4)
                       return Dragging{p.source, "text/plain"};
                     return p;
                   },
                   [](auto &same) -> State { return std::move(same); }},
        state_);
  }

  Widget *source() const {
    return std::visit(
        overloaded{[](const Idle &) -> Widget * { return nullptr; },
                   [](const auto &s) -> Widget * { return s.source; }},
        state_);
  }

  std::optional<std::string> mime() const {
    if (auto *d = std::get_if<Dragging>(&state_))
      return d->mime;
    return std::nullopt;
  }

private:
  State state_;
};

bool gesture(Widget &w) {
  DragController c;
  c.press(w, 0);
  c.move(10);
  return c.source() == &w && c.mime();
}
