// An LRU cache's insert returns a map-style pair whose iterator points into the private list.
#include <list>
#include <string>
#include <unordered_map>
#include <utility>

class [[conf::owner]] DnsCache {
public:
  struct Record { std::string host; unsigned addr; int ttl; };
  explicit DnsCache(std::size_t cap) : cap_(cap) {}
  DnsCache(const DnsCache&) = delete;
  DnsCache& operator=(const DnsCache&) = delete;

  bool lookup(const std::string& host, unsigned& addr) {
    auto it = index_.find(host);
    if (it == index_.end()) return false;
    order_.splice(order_.begin(), order_, it->second);
    addr = it->second->addr;
    return true;
  }
  auto insert(const std::string& host, unsigned addr) {
    auto [slot, fresh] = index_.try_emplace(host);
    if (fresh) {
      order_.push_front({host, addr, 60});
      slot->second = order_.begin();
    }
    auto result = std::make_pair(slot->second, fresh);
    trim();
    return result; // LEAK
  }

private:
  void trim() {
    while (order_.size() > cap_ + 1) {
      index_.erase(order_.back().host);
      order_.pop_back();
    }
  }
  std::size_t cap_;
  std::list<Record> order_;
  std::unordered_map<std::string, std::list<Record>::iterator> index_;
};
