// A subclass of a symbol table keeps one of the base's entries in a field of its own.
#include <functional>
#include <string>

class [[conf::owner]] SymbolTable {
public:
  SymbolTable() = default;
  SymbolTable(const SymbolTable &) = delete;
  SymbolTable &operator=(const SymbolTable &) = delete;
  virtual ~SymbolTable();
  void define(const std::string &name, int value) {
    Entry *&head = buckets_[slot(name)];
    head = new Entry{name, value, head};
  }
  virtual int value(const std::string &name) {
    Entry *e = find(name);
    return e ? e->value : 0;
  }

protected:
  struct [[conf::rep]] Entry {
    std::string name;
    int value;
    Entry *next;
  };
  Entry *find(const std::string &name) const {
    Entry *e = buckets_[slot(name)];
    while (e && e->name != name) e = e->next;
    return e;
  }

private:
  static std::size_t slot(const std::string &s) { return std::hash<std::string>{}(s) % 31; }
  Entry *buckets_[31] = {};
};

SymbolTable::~SymbolTable() {
  for (Entry *e : buckets_)
    while (e) {
      Entry *next = e->next;
      delete e;
      e = next;
    }
}

class CachingTable : public SymbolTable {
  Entry *recent_ = nullptr; // LEAK

public:
  int value(const std::string &name) override {
    if (!recent_ || recent_->name != name)
      recent_ = find(name); // LEAK
    return recent_ ? recent_->value : 0;
  }
};
