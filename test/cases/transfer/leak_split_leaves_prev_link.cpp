// A split cuts the forward link, but the new first node still points back into the source.
#include <cstddef>

class [[conf::owner]] LineList {
  struct [[conf::rep]] Line {
    Line *prev;
    Line *next;
    int width;
  };
  Line *first_ = nullptr;

public:
  LineList() = default;
  LineList(const LineList &) = delete;
  LineList &operator=(const LineList &) = delete;
  ~LineList() {
    while (Line *line = first_) {
      first_ = line->next;
      delete line;
    }
  }
  void prepend(int width) {
    Line *line = new Line{nullptr, first_, width};
    if (first_)
      first_->prev = line;
    first_ = line;
  }
  void splitAfter(std::size_t index, LineList &rest) {
    Line *cut = first_;
    while (cut && index-- > 0)
      cut = cut->next;
    if (!cut || rest.first_)
      return;
    rest.first_ = cut->next; // LEAK
    cut->next = nullptr; // LEAK
  }
};
