// A lookup fills an out-struct, and one of its fields is aimed at the cached vector instead of a copy.
#include <map>
#include <string>
#include <vector>

struct Lookup {
  bool found = false;
  int ttl = 0;
  std::string canonical;
  std::vector<unsigned> *addresses = nullptr;
};

class [[conf::owner]] DnsCache {
  struct Record {
    int ttl;
    std::string canonical;
    std::vector<unsigned> addresses;
  };
  std::map<std::string, Record> records_;

public:
  void put(const std::string &name, unsigned address, int ttl) {
    Record &r = records_[name];
    r.ttl = ttl;
    r.canonical = name;
    r.addresses.push_back(address);
  }
  void query(const std::string &name, Lookup *out) { // LEAK
    auto it = records_.find(name);
    out->found = it != records_.end();
    if (!out->found) return;
    out->ttl = it->second.ttl;
    out->canonical = it->second.canonical;
    out->addresses = &it->second.addresses; // LEAK
  }
  void flush() { records_.clear(); }
};
