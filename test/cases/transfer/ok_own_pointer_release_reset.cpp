// A user-written owning pointer carries pages from one owner to another.
#include <cstddef>
template <class T> class Own {
  T *ptr_;

public:
  explicit Own(T *ptr = nullptr) noexcept : ptr_(ptr) {}
  Own(Own &&other) noexcept : ptr_(other.release()) {}
  Own &operator=(Own &&other) noexcept {
    reset(other.release());
    return *this;
  }
  ~Own() { delete ptr_; }
  T *release() noexcept {
    T *old = ptr_;
    ptr_ = nullptr;
    return old;
  }
  void reset(T *ptr) noexcept {
    T *old = ptr_;
    ptr_ = ptr;
    delete old;
  }
  T *operator->() const noexcept { return ptr_; }
  explicit operator bool() const noexcept { return ptr_ != nullptr; }
};

class [[conf::owner]] PageSlot {
  struct [[conf::rep]] Page {
    unsigned char bytes[4096];
  };
  [[conf::rep]] Own<Page> page_;

public:
  PageSlot() = default;
  PageSlot(PageSlot &&) = default;
  PageSlot &operator=(PageSlot &&) = default;
  void write(std::size_t offset, unsigned char value) {
    if (!page_)
      page_.reset(new Page());
    page_->bytes[offset] = value;
  }
  unsigned char read(std::size_t offset) const {
    return page_ ? page_->bytes[offset] : 0;
  }
  void takeFrom(PageSlot &other) { page_.reset(other.page_.release()); }
};

PageSlot relocate(PageSlot &old) {
  PageSlot fresh;
  fresh.takeFrom(old);
  return fresh;
}
