// A stack is reversed onto another, and its top is cleared after the loop.
#include <string>
#include <utility>

class [[conf::owner]] EditStack {
  struct [[conf::rep]] Edit {
    std::string patch;
    Edit *below;
  };
  Edit *top_ = nullptr;

public:
  EditStack() = default;
  EditStack(const EditStack &) = delete;
  EditStack &operator=(const EditStack &) = delete;
  ~EditStack() {
    while (top_)
      delete std::exchange(top_, top_->below);
  }
  void record(std::string patch) { top_ = new Edit{std::move(patch), top_}; }
  std::string peek() const { return top_ ? top_->patch : std::string(); }
  void reverseInto(EditStack &dest) {
    if (&dest == this)
      return;
    for (Edit *e = top_, *below; e; e = below) {
      below = e->below;
      e->below = dest.top_;
      dest.top_ = e;
    }
    top_ = nullptr;
  }
};

void undoAll(EditStack &undo, EditStack &redo) { undo.reverseInto(redo); }
