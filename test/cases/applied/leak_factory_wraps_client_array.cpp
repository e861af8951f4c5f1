// One static factory copies the client's samples, the other makes the client's vector buffer rep.
#include <algorithm>
#include <memory>
#include <vector>

class [[conf::owner]] Wave {
  [[conf::rep]] float *samples_ = nullptr;
  std::size_t n_ = 0;
  bool heap_ = false;
  Wave() = default;

public:
  Wave(const Wave &) = delete;
  Wave &operator=(const Wave &) = delete;
  ~Wave() {
    if (heap_) delete[] samples_;
  }
  static std::unique_ptr<Wave> copyOf(const std::vector<float> &v) {
    std::unique_ptr<Wave> w(new Wave);
    w->samples_ = new float[v.size()];
    w->heap_ = true;
    w->n_ = v.size();
    std::copy(v.begin(), v.end(), w->samples_);
    return w;
  }
  static std::unique_ptr<Wave> from(std::vector<float> &v) { // LEAK
    std::unique_ptr<Wave> w(new Wave);
    w->samples_ = v.data(); // LEAK
    w->n_ = v.size();
    return w;
  }
  float at(std::size_t i) const { return samples_[i]; }
};
