// A defaulted move hands over the storage but leaves the source's raw cursor pointing into it.
#include <memory>
#include <utility>

class [[conf::owner]] Recorder { // LEAK
public:
  Recorder() : tape_(new int[8]()), cursor_(tape_.get()) {}
  Recorder(Recorder&&) = default; // LEAK
  Recorder& operator=(Recorder&&) = delete;
  void write(int value) { *cursor_ = value; }
  int read() const { return *cursor_; }
  void seek(int position) { cursor_ = tape_.get() + position; }
  int at(int position) const { return tape_[position]; }

private:
  std::unique_ptr<int[]> tape_;
  [[conf::rep]] int* cursor_; // LEAK
};
