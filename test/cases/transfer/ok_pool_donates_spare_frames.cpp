// A pool pushes raw frame pointers to another pool and pops each from its own
// vector.
#include <cstddef>
#include <cstring>
#include <vector>
class [[conf::owner]] FramePool {
  struct [[conf::rep]] Frame {
    unsigned char bytes[2048];
  };
  std::vector<Frame *> spare_;

public:
  FramePool() = default;
  FramePool(const FramePool &) = delete;
  FramePool &operator=(const FramePool &) = delete;
  ~FramePool() {
    for (Frame *frame : spare_)
      delete frame;
  }
  void fill(std::size_t count) {
    spare_.reserve(count);
    while (spare_.size() < count)
      spare_.push_back(new Frame());
  }
  void donate(FramePool &poor, std::size_t count) {
    if (&poor == this)
      return;
    for (; count > 0 && !spare_.empty(); --count) {
      Frame *frame = spare_.back();
      std::memset(frame->bytes, 0, sizeof frame->bytes);
      poor.spare_.push_back(frame);
      spare_.pop_back();
    }
  }
  void absorb(FramePool &other) {
    if (&other == this)
      return;
    spare_.insert(spare_.end(), other.spare_.begin(), other.spare_.end());
    other.spare_.clear();
  }
};
