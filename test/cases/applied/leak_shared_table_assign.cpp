// A routing table's inheritFrom shares another owner's marked shared_ptr instead of cloning it.
#include <map>
#include <memory>
#include <string>

class [[conf::owner]] Router {
  using Table = std::map<std::string, int>;

public:
  Router() : table_(std::make_shared<Table>()) {}
  Router(const Router& o) : table_(std::make_shared<Table>(*o.table_)) {}
  Router& operator=(const Router& o) {
    if (this != &o) *table_ = *o.table_;
    return *this;
  }
  void add(const std::string& prefix, int port) { (*table_)[prefix] = port; }
  int route(const std::string& prefix) const {
    auto it = table_->find(prefix);
    return it != table_->end() ? it->second : -1;
  }
  void inheritFrom(const Router& parent) {
    table_ = parent.table_; // LEAK
  }

private:
  [[conf::rep]] std::shared_ptr<Table> table_;
};
