// Returned closures capture the owner's this or a copy of a member, never the
// member itself.
#include <cstddef>
#include <functional>
#include <string>
#include <utility>
#include <vector>

class [[conf::owner]] UndoStack {
public:
  void push(std::string action) { actions_.push_back(std::move(action)); }
  std::size_t depth() const { return actions_.size(); }

  std::function<void()> undo_command() {
    return [this] {
      if (!actions_.empty())
        actions_.pop_back();
    };
  }

  auto top_reader() const {
    return [this]() -> std::string {
      return actions_.empty() ? "" : actions_.back();
    };
  }

  auto frozen_reader() const {
    return
        [actions = actions_](std::size_t index) { return actions.at(index); };
  }

  std::function<std::size_t()> depth_probe() const {
    return std::bind(&UndoStack::depth, this);
  }

private:
  std::vector<std::string> actions_;
};
