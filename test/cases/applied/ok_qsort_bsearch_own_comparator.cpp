// qsort and bsearch get the rep array together with the owner's own comparator.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

class [[conf::owner]] PortTable {
  struct Entry {
    char name[16];
    int port;
  };
  Entry entries[32];
  int count;
  static int byName(const void *a, const void *b) {
    return strcmp(((const Entry *)a)->name, ((const Entry *)b)->name);
  }

public:
  PortTable() : count(0) { memset(entries, 0, sizeof entries); }
  void add(const char *name, int port) {
    Entry *e = &entries[count++];
    snprintf(e->name, sizeof e->name, "%s", name);
    e->port = port;
    qsort(entries, count, sizeof(Entry), byName);
  }
  int find(const char *name) const {
    Entry key;
    snprintf(key.name, sizeof key.name, "%s", name);
    const Entry *e =
        (const Entry *)bsearch(&key, entries, count, sizeof(Entry), &byName);
    return e ? e->port : -1;
  }
  bool save(FILE *f) const {
    return fwrite(entries, sizeof(Entry), count, f) == (size_t)count;
  }
};
