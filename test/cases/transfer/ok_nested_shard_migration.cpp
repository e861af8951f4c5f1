// A shard that is both owner and rep moves whole from one router to another.
#include <map>
#include <memory>
#include <optional>
#include <string>
class [[conf::owner]] [[conf::rep]] Shard {
  std::map<std::string, std::string> rows_;

public:
  void put(const std::string &key, const std::string &value) {
    rows_[key] = value;
  }
  std::optional<std::string> get(const std::string &key) const {
    auto it = rows_.find(key);
    if (it == rows_.end())
      return std::nullopt;
    return it->second;
  }
};

class [[conf::owner]] Router {
  std::map<int, std::unique_ptr<Shard>> shards_;

public:
  void put(int id, const std::string &key, const std::string &value) {
    auto &shard = shards_[id];
    if (!shard)
      shard = std::make_unique<Shard>();
    shard->put(key, value);
  }
  std::optional<std::string> get(int id, const std::string &key) const {
    return shards_.at(id)->get(key);
  }
  bool migrate(int id, Router &target) {
    auto it = shards_.find(id);
    if (it == shards_.end() || target.shards_.count(id))
      return false;
    target.shards_.emplace(id, std::move(it->second));
    shards_.erase(it);
    return true;
  }
};
