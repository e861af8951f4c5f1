// A pointer into an extracted map node is returned although the node goes back into the owner's map.
#include <map>
#include <string>
#include <utility>

namespace catalog {
struct TableStats {
  long rows = 0;
  long pages = 0;
};

class [[conf::owner]] Schema {
public:
  void create(std::string name) { tables_.try_emplace(std::move(name)); }

  long rowCount(const std::string& name) const {
    auto it = tables_.find(name);
    return it == tables_.end() ? -1 : it->second.rows;
  }

  TableStats* rename(const std::string& from, std::string to) {
    auto handle = tables_.extract(from);
    if (handle.empty()) return nullptr;
    handle.key() = std::move(to);
    TableStats* stats = &handle.mapped();
    tables_.insert(std::move(handle));
    return stats; // LEAK
  }

private:
  std::map<std::string, TableStats> tables_;
};
}  // namespace catalog

long migrate() {
  catalog::Schema s;
  s.create("users");
  s.rename("users", "accounts");
  return s.rowCount("accounts");
}
