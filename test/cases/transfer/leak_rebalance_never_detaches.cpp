// A module method returns the top span without unlinking it, and a second heap links it too.
#include <cstddef>
#include <vector>

class [[conf::owner]] SpanHeap {
  struct [[conf::rep]] Span {
    std::size_t pages;
  };
  std::vector<Span *> spans_;
  std::size_t pages_ = 0;

public:
  SpanHeap() = default;
  SpanHeap(const SpanHeap &) = delete;
  SpanHeap &operator=(const SpanHeap &) = delete;
  ~SpanHeap() {
    for (Span *span : spans_)
      delete span;
  }
  [[conf::module]] Span *surrender() {
    Span *span = spans_.back();
    pages_ -= span->pages;
    return span;
  }
  [[conf::module]] void accept(Span *span) {
    spans_.push_back(span); // LEAK
    pages_ += span->pages;
  }
  void grow(std::size_t pages) { accept(new Span{pages}); }
  void rebalance(SpanHeap &rich) {
    if (rich.pages_ > 2 * pages_)
      accept(rich.surrender()); // LEAK
  }
};
