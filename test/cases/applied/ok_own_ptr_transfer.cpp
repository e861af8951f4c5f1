// A marked hand-written move-only pointer is adopted, swapped, moved between
// owners and given away.
#include <utility>
#include <vector>

template <typename T> class OwnPtr {
public:
  OwnPtr() = default;
  explicit OwnPtr(T *p) : m_ptr(p) {}
  OwnPtr(OwnPtr &&o) noexcept : m_ptr(o.leakPtr()) {}
  OwnPtr &operator=(OwnPtr &&o) noexcept {
    T *old = m_ptr;
    m_ptr = o.leakPtr();
    delete old;
    return *this;
  }
  ~OwnPtr() { delete m_ptr; }
  T *operator->() const { return m_ptr; }
  T &operator*() const { return *m_ptr; }
  explicit operator bool() const { return m_ptr; }
  T *leakPtr() {
    T *p = m_ptr;
    m_ptr = nullptr;
    return p;
  }

private:
  T *m_ptr = nullptr;
};

struct Bitmap {
  std::vector<unsigned> pixels;
};

class [[conf::owner]] Layer {
public:
  void allocate(unsigned n) {
    m_backing = OwnPtr<Bitmap>(new Bitmap);
    m_backing->pixels.resize(n);
  }
  void adopt(OwnPtr<Bitmap> b) { m_backing = std::move(b); }
  void stealFrom(Layer &other) { m_backing = std::move(other.m_backing); }
  void swapBacking(Layer &other) { std::swap(m_backing, other.m_backing); }
  OwnPtr<Bitmap> takeBacking() { return std::move(m_backing); }
  OwnPtr<Bitmap> snapshot() const {
    return OwnPtr<Bitmap>(new Bitmap(*m_backing));
  }

private:
  [[conf::rep]] OwnPtr<Bitmap> m_backing;
};

void composite() {
  Layer a, b;
  a.allocate(64);
  b.adopt(a.snapshot());
  a.swapBacking(b);
  b.stealFrom(a);
  a.adopt(b.takeBacking());
}
