// A rep passes shared_from_this() to a monitor that the client supplies.
#include <memory>

struct Closable {
  virtual ~Closable() = default;
  virtual void close() = 0;
};

struct Monitor {
  virtual ~Monitor() = default;
  virtual void attempt(int number) = 0;
  virtual void opened(std::shared_ptr<Closable> what) = 0;
};

class [[conf::rep]] Link : public Closable, public std::enable_shared_from_this<Link> {  // LEAK
public:
  void open(Monitor& monitor) {
    open_ = true;
    monitor.opened(shared_from_this());  // LEAK
  }

  void close() override { open_ = false; }
  bool is_open() const { return open_; }

private:
  bool open_ = false;
};

class [[conf::owner]] Modem {
public:
  Modem() : link_(std::make_shared<Link>()) {}
  Modem(const Modem&) = delete;
  Modem& operator=(const Modem&) = delete;

  void dial(Monitor& monitor) {
    monitor.attempt(++attempts_);
    link_->open(monitor);  // LEAK
  }

  bool online() const { return link_->is_open(); }
  int attempts() const { return attempts_; }

private:
  std::shared_ptr<Link> link_;
  int attempts_ = 0;
};
