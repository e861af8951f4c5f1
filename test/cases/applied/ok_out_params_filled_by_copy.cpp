// Out-parameters of many shapes receive only copies, fresh memory and the
// caller's own pointers.
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <string>
#include <vector>

struct Account {
  char *name;
  int uid;
};

class [[conf::owner]] UserDb {
  struct Row {
    std::string name;
    int uid;
  };
  std::vector<Row> rows_;

public:
  void add(const char *name, int uid) { rows_.push_back({name, uid}); }
  int lookup_r(int uid, Account *acc, char *buf, size_t len,
               Account **result) const {
    *result = nullptr;
    for (const Row &r : rows_) {
      if (r.uid != uid)
        continue;
      if (r.name.size() >= len)
        return -1;
      acc->name = std::strcpy(buf, r.name.c_str());
      acc->uid = r.uid;
      *result = acc;
    }
    return 0;
  }
  void dupName(size_t i, char **out) const {
    *out = strdup(rows_[i].name.c_str());
  }
  char *appendName(size_t i, char *dst) const {
    return dst + rows_[i].name.copy(dst, rows_[i].name.size());
  }
};
