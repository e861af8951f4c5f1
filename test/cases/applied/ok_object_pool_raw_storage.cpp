// A typed pool threads a free list through raw storage and hands out only the
// client's objects.
#include <memory>
#include <new>
#include <string>
#include <utility>
#include <vector>

template <class T> class [[conf::owner]] Pool {
  struct Cell {
    alignas(T) unsigned char storage[sizeof(T)];
    Cell *next;
  };
  std::vector<std::unique_ptr<Cell[]>> chunks_;
  Cell *free_ = nullptr;
  void refill() {
    chunks_.emplace_back(new Cell[32]);
    for (Cell *c = chunks_.back().get(), *e = c + 32; c != e; ++c) {
      c->next = free_;
      free_ = c;
    }
  }

public:
  Pool() = default;
  Pool(const Pool &) = delete;
  Pool &operator=(const Pool &) = delete;
  template <class... A> T *create(A &&...a) {
    if (!free_)
      refill();
    Cell *c = std::exchange(free_, free_->next);
    return ::new (static_cast<void *>(c->storage)) T(std::forward<A>(a)...);
  }
  std::size_t capacity() const { return chunks_.size() * 32; }
};

std::size_t use() {
  Pool<std::string> p;
  return p.create("abc")->size() + p.capacity();
}
