// A thread pool runs client jobs on threads that capture only the pool itself.
#include <condition_variable>
#include <cstddef>
#include <deque>
#include <functional>
#include <future>
#include <memory>
#include <mutex>
#include <optional>
#include <stdexcept>
#include <thread>
#include <type_traits>
#include <utility>
#include <vector>

class [[conf::owner]] ThreadPool {
public:
  explicit ThreadPool(std::size_t count) {
    threads_.reserve(count);
    for (std::size_t i = 0; i < count; ++i)
      threads_.emplace_back([this] { serve(); });
  }

  ThreadPool(const ThreadPool &) = delete;
  ThreadPool &operator=(const ThreadPool &) = delete;
  ~ThreadPool() { shut_down(); }

  void post(std::function<void()> job) {
    {
      std::lock_guard<std::mutex> lock(mutex_);
      if (stopping_)
        throw std::logic_error("the pool has shut down");
      queue_.push_back(std::move(job));
    }
    work_ready_.notify_one();
  }

  template <class Job>
  auto submit(Job &&job) -> std::future<std::invoke_result_t<Job>> {
    using Result = std::invoke_result_t<Job>;
    auto task =
        std::make_shared<std::packaged_task<Result()>>(std::forward<Job>(job));
    std::future<Result> result = task->get_future();
    post([task] { (*task)(); });
    return result;
  }

  void wait_until_idle() {
    std::unique_lock<std::mutex> lock(mutex_);
    idle_.wait(lock, [this] { return queue_.empty() && running_ == 0; });
  }

  void shut_down() {
    {
      std::scoped_lock lock(mutex_);
      stopping_ = true;
    }
    work_ready_.notify_all();
    for (std::thread &thread : threads_)
      if (thread.joinable())
        thread.join();
  }

  std::size_t completed() const {
    std::lock_guard<std::mutex> lock(mutex_);
    return completed_;
  }

  std::vector<std::thread::id> thread_ids() const {
    std::vector<std::thread::id> ids;
    for (const std::thread &thread : threads_)
      ids.push_back(thread.get_id());
    return ids;
  }

private:
  std::optional<std::function<void()>> take() {
    std::unique_lock<std::mutex> lock(mutex_);
    work_ready_.wait(lock, [this] { return stopping_ || !queue_.empty(); });
    if (queue_.empty())
      return std::nullopt;
    std::function<void()> job = std::move(queue_.front());
    queue_.pop_front();
    ++running_;
    return job;
  }

  void serve() {
    while (auto job = take()) {
      (*job)();
      std::lock_guard<std::mutex> lock(mutex_);
      --running_;
      ++completed_;
      idle_.notify_all();
    }
  }

  mutable std::mutex mutex_;
  std::condition_variable work_ready_;
  std::condition_variable idle_;
  std::deque<std::function<void()>> queue_;
  std::vector<std::thread> threads_;
  std::size_t running_ = 0;
  std::size_t completed_ = 0;
  bool stopping_ = false;
};

std::future<int> square_later(ThreadPool &pool, int number) {
  return pool.submit([number] { return number * number; });
}
