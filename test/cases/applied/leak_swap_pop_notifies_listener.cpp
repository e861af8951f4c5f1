// Swap-and-pop removal tells a virtual listener about the moved slot by reference.
#include <utility>
#include <vector>

struct Body {
  int id;
  float x, y;
};
struct BodyListener {
  virtual ~BodyListener() = default;
  virtual void removed(Body body) = 0;
  virtual void relocated(Body &body, std::size_t index) = 0;
};

class [[conf::owner]] World {
  std::vector<Body> bodies_;
  BodyListener *listener_ = nullptr;

public:
  void listen(BodyListener *l) { listener_ = l; }
  void add(const Body &b) { bodies_.push_back(b); }
  void remove(std::size_t i) {
    if (listener_) listener_->removed(bodies_[i]);
    Body &hole = bodies_[i];
    std::swap(hole, bodies_.back());
    bodies_.pop_back();
    if (listener_ && i < bodies_.size())
      listener_->relocated(hole, i); // LEAK
  }
  Body at(std::size_t i) const { return bodies_.at(i); }
};
