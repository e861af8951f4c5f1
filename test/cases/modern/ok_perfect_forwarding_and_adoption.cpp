// Forwarded arguments are copied or moved into new rep, and a unique_ptr is
// adopted whole.
#include <cstddef>
#include <memory>
#include <string>
#include <utility>
#include <vector>

struct Note {
  Note(std::string t, int p) : text(std::move(t)), priority(p) {}
  std::string text;
  int priority;
};

class [[conf::owner]] Pinboard {
public:
  template <class... Args> std::size_t emplace(Args &&...args) {
    notes_.push_back(std::make_unique<Note>(std::forward<Args>(args)...));
    return notes_.size() - 1;
  }

  template <class Text> Pinboard &retitle(Text &&title) {
    title_ = std::forward<Text>(title);
    return *this;
  }

  void adopt(std::unique_ptr<Note> note) { notes_.push_back(std::move(note)); }
  Note copy_of(std::size_t index) const { return *notes_.at(index); }
  std::string title() const { return title_; }

  std::unique_ptr<Note> unpin_last() {
    std::unique_ptr<Note> note = std::move(notes_.back());
    notes_.pop_back();
    return note;
  }

private:
  std::string title_;
  std::vector<std::unique_ptr<Note>> notes_;
};

void fill(Pinboard &board, std::string &text, const Note &sample) {
  board.retitle(text).emplace(text, 1);
  board.emplace("literal", 2);
  board.emplace(sample);
  board.adopt(std::make_unique<Note>(text, 4));
}
