// An owner hands out shared and weak pointers to itself, which reach only its
// public face.
#include <cstddef>
#include <functional>
#include <memory>
#include <string>
#include <utility>
#include <vector>

struct Scheduler {
  virtual ~Scheduler() = default;
  virtual void defer(std::function<void()> step) = 0;
};

class [[conf::owner]] Upload : public std::enable_shared_from_this<Upload> {
public:
  static std::shared_ptr<Upload> create() { return std::make_shared<Upload>(); }

  std::shared_ptr<Upload> add(std::string chunk) {
    chunks_.push_back(std::move(chunk));
    return shared_from_this();
  }

  void flush() {
    for (const std::string &chunk : chunks_)
      sent_ += chunk.size();
    chunks_.clear();
  }

  void flush_later(Scheduler &scheduler) {
    scheduler.defer([self = shared_from_this()] { self->flush(); });
  }

  std::weak_ptr<Upload> handle() { return weak_from_this(); }
  std::size_t sent() const { return sent_; }

private:
  std::vector<std::string> chunks_;
  std::size_t sent_ = 0;
};
