// The result of placement new is a pointer into the emitter's private storage.
#include <cstddef>
#include <new>

struct Particle {
  int height;
  int speed;
};

class [[conf::owner]] Emitter {
public:
  Particle* emit(int speed) {  // LEAK
    if (count_ == kCapacity)
      return nullptr;
    void* place = storage_ + count_++ * sizeof(Particle);
    return ::new (place) Particle{0, speed};  // LEAK
  }

  void advance() {
    for (std::size_t i = 0; i < count_; ++i)
      slot(i).height += slot(i).speed;
  }

  Particle inspect(std::size_t index) { return slot(index); }
  std::size_t count() const { return count_; }

private:
  static constexpr std::size_t kCapacity = 8;

  Particle& slot(std::size_t index) {
    return *std::launder(reinterpret_cast<Particle*>(storage_ + index * sizeof(Particle)));
  }

  alignas(Particle) unsigned char storage_[kCapacity * sizeof(Particle)];
  std::size_t count_ = 0;
};
