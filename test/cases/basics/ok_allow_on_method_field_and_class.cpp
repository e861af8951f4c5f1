// Deliberate exposures are marked as allowed on a method, on a public field and
// on a friend class.
#include <vector>

struct [[conf::rep]] Statistics {
  int writes = 0;
};

class [[conf::owner]] Frame {
public:
  explicit Frame(int size) : pixels_(size) {}
  void set(int index, int colour) {
    pixels_[index] = colour;
    ++statistics.writes;
  }
  int get(int index) const { return pixels_[index]; }
  [[conf::allow]] int *mapPixels() { return pixels_.data(); }
  [[conf::allow]] const std::vector<int> &pixels() const;

  [[conf::allow]] Statistics statistics;

private:
  friend class FrameProbe;
  std::vector<int> pixels_;
};

const std::vector<int> &Frame::pixels() const { return pixels_; }

class [[conf::allow]] FrameProbe {
public:
  static std::vector<int> &storage(Frame &frame) { return frame.pixels_; }
};
