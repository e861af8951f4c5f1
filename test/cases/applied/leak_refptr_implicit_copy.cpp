// The implicit copy of an owner shares the target of a marked hand-written reference-counting pointer.
#include <utility>
#include <vector>

template <class T>
class RefPtr {
public:
  explicit RefPtr(T* p) : p_(p) { ++p_->refs; }
  RefPtr(const RefPtr& o) : p_(o.p_) { ++p_->refs; }
  RefPtr& operator=(RefPtr o) {
    std::swap(p_, o.p_);
    return *this;
  }
  ~RefPtr() {
    if (--p_->refs == 0) delete p_;
  }
  T* operator->() const { return p_; }

private:
  T* p_;
};

struct PathData {
  int refs = 0;
  std::vector<float> coords;
};

class [[conf::owner]] PainterPath { // LEAK
public:
  PainterPath() : d_(new PathData) {}
  void lineTo(float x, float y) {
    d_->coords.push_back(x);
    d_->coords.push_back(y);
  }
  int points() const { return static_cast<int>(d_->coords.size() / 2); }

private:
  [[conf::rep]] RefPtr<PathData> d_; // LEAK
};

int outline() {
  PainterPath p;
  p.lineTo(1, 2);
  return p.points();
}
