// The defaulted move takes the unique_ptr chain but copies the raw tail.
#include <memory>
#include <string>
#include <utility>

class [[conf::owner]] Journal { // LEAK
  struct [[conf::rep]] Line {
    std::string text;
    std::unique_ptr<Line> next;
  };
  std::unique_ptr<Line> head_;
  Line *tail_ = nullptr; // LEAK

public:
  Journal() = default;
  Journal(Journal &&) = default; // LEAK
  void append(std::string text) {
    auto &slot = tail_ ? tail_->next : head_;
    slot = std::make_unique<Line>();
    slot->text = std::move(text);
    tail_ = slot.get();
  }
  std::string last() const { return tail_ ? tail_->text : std::string(); }
};

std::string rotate(Journal &active) {
  Journal closed(std::move(active));
  active.append("rotated");
  return closed.last();
}
