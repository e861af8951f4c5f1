// A result that looks like a value only points at a buffer the recorder refills on every call.
#include <cstddef>
#include <vector>

class Clip {
public:
  Clip(const short* samples, std::size_t length) : samples_(samples), length_(length) {}  // LEAK
  short operator[](std::size_t index) const { return samples_[index]; }
  std::size_t length() const { return length_; }

private:
  const short* samples_;
  std::size_t length_;
};

class [[conf::owner]] Recorder {
public:
  explicit Recorder(std::size_t length) : scratch_(length) {}

  void set_gain(short gain) { gain_ = gain; }
  int takes() const { return takes_; }

  std::vector<short> record_copy() {
    refill();
    return scratch_;
  }

  Clip record() {  // LEAK
    refill();
    return Clip(scratch_.data(), scratch_.size());  // LEAK
  }

private:
  void refill() {
    ++takes_;
    for (short& sample : scratch_)
      sample = static_cast<short>(takes_ * gain_);
  }

  std::vector<short> scratch_;
  short gain_ = 1;
  int takes_ = 0;
};
