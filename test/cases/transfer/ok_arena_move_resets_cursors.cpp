// Moving an arena takes its blocks and both bump pointers, and a helper resets
// the source.
#include <algorithm>
#include <cstring>
#include <memory>
#include <string>
#include <string_view>
#include <vector>
class [[conf::owner]] NameArena {
  std::vector<std::unique_ptr<char[]>> blocks_;
  std::vector<std::string_view> names_;
  char *next_ = nullptr;
  char *limit_ = nullptr;

  char *allocate(std::size_t size) {
    if (!next_ || static_cast<std::size_t>(limit_ - next_) < size) {
      std::size_t bytes = std::max<std::size_t>(size, 4096);
      blocks_.push_back(std::make_unique<char[]>(bytes));
      next_ = blocks_.back().get();
      limit_ = next_ + bytes;
    }
    char *start = next_;
    next_ += size;
    return start;
  }
  void reset() noexcept {
    names_.clear();
    blocks_.clear();
    next_ = limit_ = nullptr;
  }

public:
  NameArena() = default;
  NameArena(NameArena &&other) noexcept
      : blocks_(std::move(other.blocks_)), names_(std::move(other.names_)),
        next_(other.next_), limit_(other.limit_) {
    other.reset();
  }
  std::size_t add(std::string_view name) {
    char *copy = allocate(name.size());
    std::memcpy(copy, name.data(), name.size());
    names_.emplace_back(copy, name.size());
    return names_.size() - 1;
  }
  std::string name(std::size_t id) const { return std::string(names_.at(id)); }
};
