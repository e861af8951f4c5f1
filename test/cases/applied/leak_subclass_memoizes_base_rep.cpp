// A subclass of an owner memoizes a pointer to the base's rep in a container field of its own.
#include <deque>
#include <string>
#include <unordered_map>

class [[conf::owner]] SymbolTable {
public:
  virtual ~SymbolTable() = default;
  SymbolTable() = default;
  SymbolTable(const SymbolTable&) = delete;
  SymbolTable& operator=(const SymbolTable&) = delete;

  void define(const std::string& name, int slot) { symbols_.push_back({name, slot}); }

protected:
  struct Symbol {
    std::string name;
    int slot;
  };
  Symbol* search(const std::string& name) {
    for (Symbol& s : symbols_)
      if (s.name == name) return &s;
    return nullptr;
  }

private:
  std::deque<Symbol> symbols_;
};

class CachingSymbolTable final : public SymbolTable {
public:
  int resolve(const std::string& name) {
    if (auto hit = recent_.find(name); hit != recent_.end()) return hit->second->slot;
    Symbol* s = search(name);
    if (!s) return -1;
    recent_.emplace(name, s); // LEAK
    return s->slot;
  }

private:
  std::unordered_map<std::string, Symbol*> recent_; // LEAK
};

int compile() {
  CachingSymbolTable t;
  t.define("x", 0);
  return t.resolve("x");
}
