// A pimpl points back at its own owner and passes only that owner and copies to
// listeners.
#include <algorithm>
#include <memory>
#include <string>
#include <vector>

class Window;
struct Listener {
  virtual ~Listener() = default;
  virtual void retitled(Window &w, std::string title) = 0;
};

class [[conf::owner]] Window {
public:
  explicit Window(Window *parent = nullptr);
  Window(const Window &) = delete;
  Window &operator=(const Window &) = delete;
  ~Window();
  Window &setTitle(const std::string &title);
  std::string title() const;
  Window *parent() const { return parent_; }
  void listen(Listener *l);
  void forget(Listener *l);
  std::vector<Listener *> listeners() const;

private:
  struct Impl;
  Window *parent_;
  std::unique_ptr<Impl> d;
};

struct [[conf::rep]] Window::Impl {
  explicit Impl(Window *owner) : q(owner) {}
  void notify() {
    for (Listener *l : listeners)
      l->retitled(*q, title);
  }
  Window *q;
  std::string title;
  std::vector<Listener *> listeners;
};

Window::Window(Window *parent)
    : parent_(parent), d(std::make_unique<Impl>(this)) {}
Window::~Window() = default;

Window &Window::setTitle(const std::string &title) {
  d->title = title;
  d->notify();
  return *d->q;
}
std::string Window::title() const { return d->title; }
void Window::listen(Listener *l) { d->listeners.push_back(l); }
void Window::forget(Listener *l) {
  auto &v = d->listeners;
  v.erase(std::remove(v.begin(), v.end(), l), v.end());
}
std::vector<Listener *> Window::listeners() const { return d->listeners; }
