// A spatial query fills the caller's vector with pointers to privately owned bodies.
#include <memory>
#include <vector>

struct Body { float x, y; int id; };
struct Box {
  float x0, y0, x1, y1;
  bool contains(const Body& b) const { return b.x >= x0 && b.x < x1 && b.y >= y0 && b.y < y1; }
};

class [[conf::owner]] World {
public:
  int spawn(float x, float y) {
    bodies_.push_back(std::make_unique<Body>(Body{x, y, next_++}));
    return bodies_.back()->id;
  }
  void queryIds(const Box& box, std::vector<int>& out) const {
    for (const auto& b : bodies_)
      if (box.contains(*b)) out.push_back(b->id);
  }
  void query(const Box& box, std::vector<Body*>& out) {
    for (const auto& b : bodies_)
      if (box.contains(*b))
        out.emplace_back(b.get()); // LEAK
  }

private:
  std::vector<std::unique_ptr<Body>> bodies_;
  int next_ = 1;
};
