// A home-made smart pointer's implicit conversion turns a harmless-looking return into a leak.
template <class T> class ScopedPtr {
  T *p_;

public:
  explicit ScopedPtr(T *p = nullptr) : p_(p) {}
  ScopedPtr(const ScopedPtr &) = delete;
  ScopedPtr &operator=(const ScopedPtr &) = delete;
  ~ScopedPtr() { delete p_; }
  T *operator->() const { return p_; }
  T &operator*() const { return *p_; }
  operator T *() const { return p_; }
};

struct Palette {
  unsigned colors[16];
};

class [[conf::owner]] Theme {
  [[conf::rep]] ScopedPtr<Palette> own_;
  Palette *override_ = nullptr;

public:
  Theme() : own_(new Palette()) {}
  void useOverride(Palette *p) { override_ = p; }
  Palette snapshot() const { return *own_; }
  unsigned color(int i) const { return own_->colors[i]; }
  Palette *active() const {
    if (override_) return override_;
    return own_; // LEAK
  }
};
