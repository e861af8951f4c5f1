// std::move on a const reference copies the shared_ptr, so both keep the tile.
#include <map>
#include <memory>
#include <utility>
#include <vector>

class [[conf::owner]] TileCache {
  struct [[conf::rep]] Tile {
    std::vector<unsigned> pixels;
  };
  std::map<int, std::shared_ptr<Tile>> tiles_;

public:
  TileCache() = default;
  TileCache(const TileCache &) = delete;
  TileCache &operator=(const TileCache &) = delete;
  void paint(int id, unsigned colour) {
    auto &tile = tiles_[id];
    if (!tile)
      tile = std::make_shared<Tile>();
    tile->pixels.assign(256, colour);
  }
  void takeVisible(TileCache &old, int firstId, int lastId) {
    for (const auto &entry : old.tiles_) {
      if (entry.first < firstId || entry.first > lastId)
        continue;
      tiles_[entry.first] = std::move(entry.second); // LEAK
    }
  }
};
