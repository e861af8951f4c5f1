// A growing byte buffer returns its write position through a reference-to-pointer parameter.
#include <cstdlib>
#include <cstring>

class [[conf::owner]] OutBuf {
  char *base;
  size_t used, cap;
  OutBuf(const OutBuf &);
  OutBuf &operator=(const OutBuf &);
  char *ensure(size_t n) {
    if (used + n > cap) {
      size_t want = (used + n) * 2;
      char *p = (char *)realloc(base, want);
      if (!p) return 0;
      base = p;
      cap = want;
    }
    return base + used;
  }

public:
  OutBuf() : base(0), used(0), cap(0) {}
  ~OutBuf() { free(base); }
  bool write(const void *src, size_t n) {
    char *p = ensure(n);
    if (!p) return false;
    memcpy(p, src, n);
    used += n;
    return true;
  }
  bool skip(size_t n, void *&patch) { // LEAK
    char *p = ensure(n);
    if (!p) return false;
    patch = memset(p, 0, n); // LEAK
    used += n;
    return true;
  }
};
