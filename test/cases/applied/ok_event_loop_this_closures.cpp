// An event loop swaps out its queue under a lock and gives away closures that
// capture only this.
#include <condition_variable>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

class [[conf::owner]] EventLoop {
public:
  using Task = std::function<void()>;
  EventLoop() = default;
  ~EventLoop() {
    quit();
    if (thread_.joinable())
      thread_.join();
  }
  void start() {
    thread_ = std::thread([this] { run(); });
  }
  void post(Task t);
  void quit();
  Task quitter() {
    return [this] { quit(); };
  }
  std::function<std::size_t()> backlogGauge() {
    return [this] {
      std::lock_guard<std::mutex> lock(mutex_);
      return queue_.size();
    };
  }

private:
  void run();
  std::mutex mutex_;
  std::condition_variable wake_;
  std::vector<Task> queue_;
  std::thread thread_;
  bool done_ = false;
};

void EventLoop::post(Task t) {
  std::scoped_lock lock(mutex_);
  queue_.push_back(std::move(t));
  wake_.notify_one();
}

void EventLoop::quit() {
  std::scoped_lock lock(mutex_);
  done_ = true;
  wake_.notify_all();
}

void EventLoop::run() {
  for (;;) {
    std::vector<Task> batch;
    {
      std::unique_lock<std::mutex> lock(mutex_);
      wake_.wait(lock, [this] { return done_ || !queue_.empty(); });
      if (queue_.empty())
        return;
      batch.swap(queue_);
    }
    for (Task &t : batch)
      t();
  }
}
