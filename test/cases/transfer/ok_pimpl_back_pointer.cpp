// Move and swap both repair the pimpl's pointer to its owner.
#include <memory>
#include <string>
#include <utility>

class [[conf::owner]] Window {
public:
  Window();
  Window(Window &&other) noexcept;
  Window &operator=(Window &&other) noexcept;
  ~Window();
  void swap(Window &other) noexcept;
  std::string title() const;

private:
  struct Impl;
  void rebind() noexcept;
  std::unique_ptr<Impl> d_;
};

struct [[conf::rep]] Window::Impl {
  explicit Impl(Window *w) : q(w) {}
  Window *q;
  std::string title;
};

Window::Window() : d_(std::make_unique<Impl>(this)) {}
Window::~Window() = default;
Window::Window(Window &&other) noexcept : d_(std::move(other.d_)) { rebind(); }

Window &Window::operator=(Window &&other) noexcept {
  d_ = std::move(other.d_);
  if (d_)
    d_->q = this;
  return *this;
}

void Window::swap(Window &other) noexcept {
  d_.swap(other.d_);
  rebind();
  other.rebind();
}

void Window::rebind() noexcept {
  if (d_)
    d_->q = this;
}

std::string Window::title() const { return d_ ? d_->title : std::string(); }
