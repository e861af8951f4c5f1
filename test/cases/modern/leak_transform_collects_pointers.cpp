// std::transform fills the result with raw pointers to objects the scene solely owns.
#include <algorithm>
#include <iterator>
#include <memory>
#include <vector>

struct Sprite {
  int x = 0;
};

class [[conf::owner]] Scene {
public:
  void spawn(int x) { sprites_.push_back(std::make_unique<Sprite>(Sprite{x})); }

  void scroll(int distance) {
    for (auto& sprite : sprites_)
      sprite->x += distance;
  }

  std::vector<Sprite> snapshot() const {
    std::vector<Sprite> result;
    auto copy = [](const auto& sprite) { return *sprite; };
    std::transform(sprites_.begin(), sprites_.end(), std::back_inserter(result), copy);
    return result;
  }

  std::vector<Sprite*> draw_list() const {  // LEAK
    std::vector<Sprite*> result;
    auto address = [](const auto& sprite) { return sprite.get(); };
    std::transform(sprites_.begin(), sprites_.end(), std::back_inserter(result), address);  // LEAK
    return result;  // LEAK
  }

private:
  std::vector<std::unique_ptr<Sprite>> sprites_;
};
