// A pimpl with a back pointer is re-aimed after each move and swap.
#include <functional>
#include <memory>
#include <string>
class [[conf::owner]] Channel {
public:
  explicit Channel(std::function<void(Channel &)> onFlush);
  Channel(Channel &&other) noexcept;
  Channel &operator=(Channel &&other) noexcept;
  ~Channel();
  void swap(Channel &other) noexcept;
  std::string flush();

private:
  struct Impl;
  void rebind() noexcept;
  std::unique_ptr<Impl> impl_;
};

struct [[conf::rep]] Channel::Impl {
  Channel *self = nullptr;
  std::function<void(Channel &)> onFlush;
  std::string pending;
};

Channel::Channel(std::function<void(Channel &)> onFlush)
    : impl_(std::make_unique<Impl>()) {
  impl_->onFlush = std::move(onFlush);
  rebind();
}
Channel::Channel(Channel &&other) noexcept : impl_(std::move(other.impl_)) {
  rebind();
}
Channel &Channel::operator=(Channel &&other) noexcept {
  impl_ = std::move(other.impl_);
  rebind();
  return *this;
}
Channel::~Channel() = default;
void Channel::rebind() noexcept {
  if (impl_)
    impl_->self = this;
}
void Channel::swap(Channel &other) noexcept {
  impl_.swap(other.impl_);
  rebind();
  other.rebind();
}
std::string Channel::flush() {
  impl_->onFlush(*impl_->self);
  return std::move(impl_->pending);
}
