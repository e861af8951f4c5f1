// A blackboard keeps client-typed values in std::any and gives back copies,
// plus a field marked as the client's.
#include <any>
#include <optional>
#include <string>
#include <unordered_map>
#include <utility>

namespace ai {
class [[conf::owner]] Blackboard {
public:
  template <class T> void set(const std::string &key, T value) {
    slots_[key] = std::move(value);
    lastKey_ = key;
  }

  template <class T> std::optional<T> get(const std::string &key) const {
    auto it = slots_.find(key);
    if (it == slots_.end())
      return std::nullopt;
    if (const T *p = std::any_cast<T>(&it->second))
      return *p;
    return std::nullopt;
  }

  std::any lastKey() const { return lastKey_; }
  std::any &userData() { return userData_; }

private:
  std::unordered_map<std::string, std::any> slots_;
  std::string lastKey_;
  [[conf::client]] std::any userData_;
};
} // namespace ai

struct Enemy {
  int hp = 10;
};

int think(Enemy &e) {
  ai::Blackboard b;
  b.set("target", &e);
  b.set("mood", std::string("angry"));
  b.userData() = 3;
  return b.get<Enemy *>("target").value()->hp +
         int(b.get<std::string>("mood")->size());
}
