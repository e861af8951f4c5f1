// Map nodes move between owners and out to the client through extract, insert
// and merge.
#include <map>
#include <string>
#include <utility>
#include <vector>

class [[conf::owner]] Shard {
public:
  using Map = std::map<std::string, std::vector<char>>;

  void put(std::string key, std::vector<char> value) {
    rows_.insert_or_assign(std::move(key), std::move(value));
  }

  bool migrate(const std::string &key, Shard &to) {
    auto node = rows_.extract(key);
    if (!node)
      return false;
    auto result = to.rows_.insert(std::move(node));
    return result.inserted;
  }

  void absorb(Shard &other) { rows_.merge(other.rows_); }

  Map::node_type evict(const std::string &key) { return rows_.extract(key); }

  void restore(Map::node_type node) { rows_.insert(std::move(node)); }

private:
  Map rows_;
};

void rebalance(Shard &a, Shard &b) {
  a.put("k", {'v'});
  a.migrate("k", b);
  a.restore(b.evict("k"));
  b.absorb(a);
}
