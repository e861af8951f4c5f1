// The base class of a slab adds each new object to a global list for leak reports.
#include <cstddef>
#include <memory>
#include <set>
#include <vector>

class Tracked;
inline std::set<Tracked *> liveObjects;

class Tracked {
public:
  Tracked() { liveObjects.insert(this); } // LEAK
  Tracked(const Tracked &) = delete;
  virtual ~Tracked() { liveObjects.erase(this); }
  virtual std::size_t footprint() const = 0;
};

class [[conf::owner]] SlabCache {
  struct [[conf::rep]] Slab : Tracked { // LEAK
    unsigned char bytes[4096];
    std::size_t footprint() const override { return sizeof bytes; }
  };
  std::vector<std::unique_ptr<Slab>> slabs_;

public:
  void grow() { slabs_.push_back(std::make_unique<Slab>()); } // LEAK
  void shrink() {
    if (!slabs_.empty())
      slabs_.pop_back();
  }
  std::size_t slabCount() const { return slabs_.size(); }
};
