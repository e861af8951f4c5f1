// A map node moves correctly, but the caller gets a pointer into it.
#include <map>
#include <string>
#include <utility>
#include <vector>

class [[conf::owner]] TopicStore {
  std::map<std::string, std::vector<long>> offsets_;

public:
  void commit(const std::string &topic, long offset) {
    offsets_[topic].push_back(offset);
  }
  bool has(const std::string &topic) const { return offsets_.count(topic); }
  std::vector<long> *adopt(const std::string &topic, TopicStore &from) {
    if (has(topic))
      return nullptr;
    auto node = from.offsets_.extract(topic);
    if (!node)
      return nullptr;
    auto result = offsets_.insert(std::move(node));
    return &result.position->second; // LEAK
  }
};

bool rebalance(TopicStore &leaving, TopicStore &joining) {
  if (!leaving.has("metrics"))
    return false;
  return joining.adopt("metrics", leaving) != nullptr;
}
