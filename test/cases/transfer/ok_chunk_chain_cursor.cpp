// A chunked buffer takes another's chunks together with its write cursor.
#include <memory>
#include <utility>

class [[conf::owner]] ChunkWriter {
  struct [[conf::rep]] Chunk {
    char data[512];
    unsigned used = 0;
    std::unique_ptr<Chunk> next;
  };
  std::unique_ptr<Chunk> first_;
  Chunk *last_ = nullptr;
  char *pos_ = nullptr;
  char *limit_ = nullptr;

  void grow() {
    auto &slot = last_ ? last_->next : first_;
    slot = std::make_unique<Chunk>();
    last_ = slot.get();
    pos_ = last_->data;
    limit_ = pos_ + sizeof last_->data;
  }

public:
  ChunkWriter() = default;
  ChunkWriter(const ChunkWriter &) = delete;
  ChunkWriter &operator=(const ChunkWriter &) = delete;
  void put(char c) {
    if (pos_ == limit_)
      grow();
    *pos_++ = c;
    ++last_->used;
  }
  void append(ChunkWriter &&other) {
    if (this == &other || !other.first_)
      return;
    if (last_)
      last_->next = std::move(other.first_);
    else
      first_ = std::move(other.first_);
    last_ = other.last_;
    pos_ = other.pos_;
    limit_ = other.limit_;
    other.last_ = nullptr;
    other.pos_ = other.limit_ = nullptr;
  }
};
