// An old-style chained hash table relinks its nodes into a new bucket array and
// returns client values.
#include <stdlib.h>
#include <string.h>

class [[conf::owner]] SymTab {
  struct [[conf::rep]] Sym {
    Sym *next;
    char *name;
    void *value;
    Sym(const char *n, void *v) : next(0), name(strdup(n)), value(v) {}
    ~Sym() { free(name); }
  };
  Sym **buckets;
  unsigned size, count;
  SymTab(const SymTab &);
  void operator=(const SymTab &);
  static unsigned hash(const char *s) {
    unsigned h = 5381;
    while (*s)
      h = h * 33 + *s++;
    return h;
  }
  void grow() {
    Sym **old = buckets;
    unsigned n = size;
    buckets = (Sym **)calloc(size *= 2, sizeof(Sym *));
    for (unsigned i = 0; i < n; i++)
      while (Sym *s = old[i]) {
        old[i] = s->next;
        Sym *&head = buckets[hash(s->name) % size];
        s->next = head;
        head = s;
      }
    free(old);
  }

public:
  SymTab() : buckets((Sym **)calloc(8, sizeof(Sym *))), size(8), count(0) {}
  ~SymTab() {
    for (unsigned i = 0; i < size; i++)
      while (Sym *s = buckets[i]) {
        buckets[i] = s->next;
        delete s;
      }
    free(buckets);
  }
  void put(const char *name, void *value) {
    if (++count > size)
      grow();
    Sym *s = new Sym(name, value);
    Sym **b = &buckets[hash(name) % size];
    s->next = *b;
    *b = s;
  }
  void *get(const char *name) const {
    for (Sym *s = buckets[hash(name) % size]; s; s = s->next)
      if (!strcmp(s->name, name))
        return s->value;
    return 0;
  }
};
