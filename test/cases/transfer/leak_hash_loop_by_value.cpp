// The drain loop advances a copy of each bucket head, so the buckets stay set.
#include <array>
#include <cstddef>

class [[conf::owner]] SymbolTable {
  struct [[conf::rep]] Symbol {
    std::size_t hash;
    Symbol *next;
  };
  std::array<Symbol *, 32> buckets_{};

public:
  SymbolTable() = default;
  SymbolTable(const SymbolTable &) = delete;
  SymbolTable &operator=(const SymbolTable &) = delete;
  ~SymbolTable() {
    for (Symbol *&head : buckets_)
      while (Symbol *s = head) {
        head = s->next;
        delete s;
      }
  }
  void define(std::size_t hash) {
    Symbol *&head = buckets_[hash % 32];
    head = new Symbol{hash, head};
  }
  void import(SymbolTable &scope) {
    if (this == &scope)
      return;
    for (Symbol *head : scope.buckets_) {
      while (Symbol *s = head) {
        head = s->next;
        s->next = buckets_[s->hash % 32]; // LEAK
        buckets_[s->hash % 32] = s; // LEAK
      }
    }
  }
};
