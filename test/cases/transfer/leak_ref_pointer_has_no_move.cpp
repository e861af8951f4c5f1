// A user-written counted pointer has no move, so std::move leaves the source holding the block.
#include <utility>

template <class T> class Ref {
  T *ptr_;

public:
  explicit Ref(T *ptr) : ptr_(ptr) { ++ptr_->refs; }
  Ref(const Ref &other) : Ref(other.ptr_) {}
  Ref &operator=(const Ref &other) {
    Ref copy(other);
    std::swap(ptr_, copy.ptr_);
    return *this;
  }
  ~Ref() {
    if (--ptr_->refs == 0)
      delete ptr_;
  }
  T *operator->() const { return ptr_; }
};

class [[conf::owner]] SampleBuffer {
  struct [[conf::rep]] Block {
    int refs = 0;
    float samples[256] = {};
  };
  [[conf::rep]] Ref<Block> block_;

public:
  SampleBuffer() : block_(new Block) {}
  SampleBuffer(SampleBuffer &&other)
      : block_(std::move(other.block_)) {} // LEAK
  void set(int index, float value) { block_->samples[index] = value; }
  float get(int index) const { return block_->samples[index]; }
};
