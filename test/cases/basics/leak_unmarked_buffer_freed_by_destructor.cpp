// Nobody marked the buffer, but the destructor deletes it, so the getter hands out rep.
#include <cstddef>

class [[conf::owner]] Samples {
public:
  explicit Samples(std::size_t count) : values_(new int[count]()), count_(count) {}
  Samples(const Samples&) = delete;
  Samples& operator=(const Samples&) = delete;
  ~Samples() { delete[] values_; }
  int at(std::size_t index) const { return index < count_ ? values_[index] : 0; }
  void setLabel(const char* label) { label_ = label; }
  const char* label() const { return label_; }
  int* raw() { // LEAK
    return values_; // LEAK
  }

private:
  int* values_;
  std::size_t count_;
  const char* label_ = "";
};
