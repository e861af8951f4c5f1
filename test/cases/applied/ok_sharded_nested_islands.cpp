// A sharded store contains shards that are both owner and rep, and only values
// cross either boundary.
#include <array>
#include <functional>
#include <map>
#include <mutex>
#include <optional>
#include <shared_mutex>
#include <string>
#include <vector>

class [[conf::owner]] [[conf::rep]] Shard {
public:
  void put(const std::string &key, std::string value) {
    std::unique_lock lock(mutex_);
    items_.insert_or_assign(key, std::move(value));
  }
  std::optional<std::string> get(const std::string &key) const {
    std::shared_lock lock(mutex_);
    auto it = items_.find(key);
    if (it == items_.end())
      return std::nullopt;
    return it->second;
  }
  void collectKeys(std::vector<std::string> &out) const {
    std::shared_lock lock(mutex_);
    for (const auto &item : items_)
      out.push_back(item.first);
  }

private:
  mutable std::shared_mutex mutex_;
  std::map<std::string, std::string> items_;
};

class [[conf::owner]] Store {
public:
  explicit Store(const Store *fallback = nullptr) : fallback_(fallback) {}
  void put(const std::string &key, std::string value) {
    shards_[slot(key)].put(key, std::move(value));
  }
  std::optional<std::string> get(const std::string &key) const;
  std::vector<std::string> keys() const;
  const Store *fallback() const { return fallback_; }

private:
  static std::size_t slot(const std::string &key) {
    return std::hash<std::string>{}(key) % 8;
  }
  std::array<Shard, 8> shards_;
  const Store *fallback_;
};

std::optional<std::string> Store::get(const std::string &key) const {
  if (auto hit = shards_[slot(key)].get(key))
    return hit;
  return fallback_ ? fallback_->get(key) : std::nullopt;
}

std::vector<std::string> Store::keys() const {
  std::vector<std::string> out;
  for (const Shard &s : shards_)
    s.collectKeys(out);
  return out;
}
