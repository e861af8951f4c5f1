// An entity world stores the address of one of its transforms in the client's sprite.
#include <cstdint>
#include <deque>
#include <vector>

struct Transform {
  float x = 0, y = 0;
};
struct Sprite {
  Transform cached;
  Transform *live = nullptr;
};
using Entity = std::uint32_t;

class [[conf::owner]] World {
public:
  Entity spawn();
  void despawn(Entity e);
  void attach(Entity e, Sprite *s) { records_.at(e).sprite = s; }
  Sprite *sprite(Entity e) const { return records_.at(e).sprite; }
  Transform transform(Entity e) const { return records_.at(e).transform; }
  void step(float dt);

private:
  struct Record {
    Transform transform;
    float vx = 1, vy = 0;
    Sprite *sprite = nullptr;
  };
  std::deque<Record> records_;
  std::vector<Entity> free_;
};

Entity World::spawn() {
  if (free_.empty()) {
    records_.emplace_back();
    return static_cast<Entity>(records_.size() - 1);
  }
  Entity e = free_.back();
  free_.pop_back();
  return e;
}

void World::despawn(Entity e) {
  records_.at(e) = Record{};
  free_.push_back(e);
}

void World::step(float dt) {
  for (Record &r : records_) {
    r.transform.x += r.vx * dt;
    r.transform.y += r.vy * dt;
    if (!r.sprite) continue;
    r.sprite->cached = r.transform;
    r.sprite->live = &r.transform; // LEAK
  }
}
