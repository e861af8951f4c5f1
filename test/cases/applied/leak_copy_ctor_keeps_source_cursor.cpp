// A deep copy constructor copies the cursor too, which still points into the source's buffer.
#include <cstring>

class [[conf::owner]] Tape {
  char *cells_;
  char *cursor_;
  std::size_t size_;

public:
  explicit Tape(std::size_t n) : cells_(new char[n]()), cursor_(cells_), size_(n) {}
  Tape(const Tape &o) // LEAK
      : cells_(new char[o.size_]),
        cursor_(o.cursor_), // LEAK
        size_(o.size_) {
    std::memcpy(cells_, o.cells_, size_);
  }
  Tape &operator=(const Tape &o) {
    if (this == &o) return *this;
    char *fresh = new char[o.size_];
    std::memcpy(fresh, o.cells_, o.size_);
    delete[] cells_;
    cells_ = fresh;
    cursor_ = fresh + (o.cursor_ - o.cells_);
    size_ = o.size_;
    return *this;
  }
  ~Tape() { delete[] cells_; }
  void right() { ++cursor_; }
  void write(char c) { *cursor_ = c; }
  char read() const { return *cursor_; }
};
