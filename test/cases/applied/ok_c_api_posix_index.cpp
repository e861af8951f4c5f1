// A C-style index passes its malloc'd array to realloc, qsort, bsearch, writev
// and a noescape checksum.
#include <sys/uio.h>

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>

extern "C" std::uint32_t crc32k([[clang::noescape]] const void *p,
                                std::size_t n);

class [[conf::owner]] PackIndex {
  struct Entry {
    std::uint64_t id;
    char name[24];
  };
  static int byId(const void *a, const void *b) {
    auto x = static_cast<const Entry *>(a)->id,
         y = static_cast<const Entry *>(b)->id;
    return (x > y) - (x < y);
  }

public:
  PackIndex() = default;
  PackIndex(const PackIndex &) = delete;
  PackIndex &operator=(const PackIndex &) = delete;
  ~PackIndex() { std::free(entries_); }

  bool add(std::uint64_t id, const char *name) {
    void *grown = std::realloc(entries_, (n_ + 1) * sizeof(Entry));
    if (!grown)
      return false;
    entries_ = static_cast<Entry *>(grown);
    entries_[n_].id = id;
    std::snprintf(entries_[n_].name, sizeof entries_[n_].name, "%s", name);
    std::qsort(entries_, ++n_, sizeof(Entry), byId);
    return true;
  }

  char *dupName(std::uint64_t id) const {
    Entry key{id, {}};
    auto *e = static_cast<const Entry *>(
        std::bsearch(&key, entries_, n_, sizeof(Entry), byId));
    return e ? strdup(e->name) : nullptr;
  }

  char *copyFirstName(char *dst) const {
    return std::strcpy(dst, entries_[0].name);
  }

  long save(int fd) const {
    std::uint32_t crc = crc32k(entries_, n_ * sizeof(Entry));
    iovec parts[2] = {{entries_, n_ * sizeof(Entry)}, {&crc, sizeof crc}};
    return ::writev(fd, parts, 2);
  }

private:
  [[conf::rep]] Entry *entries_ = nullptr;
  std::size_t n_ = 0;
};

long pack(int fd) {
  PackIndex idx;
  idx.add(4, "blob");
  std::free(idx.dupName(4));
  return idx.save(fd);
}
