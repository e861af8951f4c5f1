// Owning raw pointers are copied to another vector and erased from the first.
#include <cstddef>
#include <vector>

class [[conf::owner]] Emitter {
  struct [[conf::rep]] Particle {
    float x, y, life;
  };
  std::vector<Particle *> live_;

public:
  Emitter() = default;
  Emitter(const Emitter &) = delete;
  Emitter &operator=(const Emitter &) = delete;
  ~Emitter() {
    for (Particle *p : live_)
      delete p;
  }
  void emit(float x, float y) { live_.push_back(new Particle{x, y, 1}); }
  void takeAll(Emitter &other) {
    if (this == &other)
      return;
    live_.insert(live_.end(), other.live_.begin(), other.live_.end());
    other.live_.clear();
  }
  void giveOne(std::size_t index, Emitter &other) {
    if (this == &other || index >= live_.size())
      return;
    other.live_.push_back(live_[index]);
    live_.erase(live_.begin() + index);
  }
  void giveNewest(Emitter &other) {
    if (live_.empty())
      return;
    Particle *p = live_.back();
    live_.pop_back();
    other.live_.push_back(p);
  }
};
