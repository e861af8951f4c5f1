// Move assignment takes the pimpl but leaves it pointing at the old owner.
#include <memory>
#include <utility>

class [[conf::owner]] Download {
  struct [[conf::rep]] Impl {
    explicit Impl(Download *d) : owner(d) {}
    void receive(long n) {
      received += n;
      if (received >= 1024)
        owner->finish();
    }
    Download *owner;
    long received = 0;
  };
  std::unique_ptr<Impl> impl_;
  bool done_ = false;

public:
  Download() : impl_(std::make_unique<Impl>(this)) {}
  Download(Download &&other) noexcept
      : impl_(std::move(other.impl_)), done_(other.done_) {
    if (impl_)
      impl_->owner = this;
  }
  Download &operator=(Download &&other) noexcept {
    impl_ = std::move(other.impl_); // LEAK
    done_ = other.done_;
    return *this;
  }
  void receive(long n) { impl_->receive(n); }
  void finish() { done_ = true; }
};
