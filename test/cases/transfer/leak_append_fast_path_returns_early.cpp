// The fast path for an empty destination returns before the source is emptied.
#include <cstddef>

class [[conf::owner]] ChunkChain {
  struct [[conf::rep]] Chunk {
    Chunk *next;
    std::size_t bytes;
  };
  Chunk *head_ = nullptr;

public:
  ChunkChain() = default;
  ChunkChain(const ChunkChain &) = delete;
  ChunkChain &operator=(const ChunkChain &) = delete;
  ~ChunkChain() {
    while (Chunk *chunk = head_) {
      head_ = chunk->next;
      delete chunk;
    }
  }
  void prepend(std::size_t bytes) { head_ = new Chunk{head_, bytes}; }
  void append(ChunkChain &other) noexcept {
    if (!head_) {
      head_ = other.head_; // LEAK
      return; // LEAK
    }
    Chunk *last = head_;
    while (last->next)
      last = last->next;
    last->next = other.head_;
    other.head_ = nullptr;
  }
};
