// The constructor of a rep's CRTP base stores this in a global that any client can read.
struct Resettable {
  virtual void reset() = 0;

protected:
  ~Resettable() = default;
};

inline Resettable* most_recent = nullptr;

template <class Derived>
class Tracked : public Resettable {  // LEAK
public:
  Tracked() {  // LEAK
    most_recent = this;  // LEAK
  }
  Tracked(const Tracked&) = delete;
  Tracked& operator=(const Tracked&) = delete;

  void reset() override { static_cast<Derived*>(this)->clear(); }

protected:
  ~Tracked() {
    if (most_recent == this)
      most_recent = nullptr;
  }
};

class [[conf::rep]] Allowance final : public Tracked<Allowance> {  // LEAK
public:
  void spend() { ++spent_; }
  void clear() { spent_ = 0; }
  int spent() const { return spent_; }

private:
  int spent_ = 0;
};

class [[conf::owner]] RateLimiter {
public:
  explicit RateLimiter(int limit) : limit_(limit) {}  // LEAK

  bool admit() {
    if (remaining() == 0)
      return false;
    allowance_.spend();
    return true;
  }

  int remaining() const { return limit_ - allowance_.spent(); }

private:
  Allowance allowance_;  // LEAK
  int limit_;
};
