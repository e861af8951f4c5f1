// A view iterator's base() gives away the underlying container iterator.
#include <map>
#include <string>

class [[conf::owner]] Headers {
  using Map = std::multimap<std::string, std::string>;
  Map fields_;

public:
  class [[conf::view]] iterator {
    friend class Headers;
    Map::iterator it_;
    explicit iterator(Map::iterator it) : it_(it) {}

  public:
    std::pair<std::string, std::string> operator*() const { return *it_; }
    iterator &operator++() {
      ++it_;
      return *this;
    }
    iterator operator++(int) { return iterator(it_++); }
    auto base() const { return it_; } // LEAK
    bool operator!=(const iterator &o) const { return it_ != o.it_; }
  };
  void add(std::string k, std::string v) { fields_.emplace(std::move(k), std::move(v)); }
  iterator begin() { return iterator(fields_.begin()); }
  iterator end() { return iterator(fields_.end()); }
  iterator erase(iterator at) { return iterator(fields_.erase(at.it_)); }
};

int count(Headers &h) {
  int n = 0;
  for (auto kv : h) n += !kv.first.empty();
  return n;
}
