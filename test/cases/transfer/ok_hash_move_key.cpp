// One entry moves between shards whose chains are built from unique_ptr.
#include <array>
#include <functional>
#include <memory>
#include <string>

class [[conf::owner]] Shard {
  struct Entry {
    std::string key;
    std::string value;
    std::unique_ptr<Entry> next;
  };
  std::array<std::unique_ptr<Entry>, 64> buckets_;

  std::unique_ptr<Entry> &bucket(const std::string &key) {
    return buckets_[std::hash<std::string>{}(key) % buckets_.size()];
  }
  void link(std::unique_ptr<Entry> e) {
    auto &head = bucket(e->key);
    e->next = std::move(head);
    head = std::move(e);
  }

public:
  void put(const std::string &key, const std::string &value) {
    link(std::unique_ptr<Entry>(new Entry{key, value, nullptr}));
  }
  bool handOver(const std::string &key, Shard &to) {
    auto *slot = &bucket(key);
    while (*slot && (*slot)->key != key)
      slot = &(*slot)->next;
    if (!*slot)
      return false;
    auto entry = std::move(*slot);
    *slot = std::move(entry->next);
    to.link(std::move(entry));
    return true;
  }
};
