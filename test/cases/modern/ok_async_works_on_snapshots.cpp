// Background work receives its own copy of the samples or goes through the
// owner's interface.
#include <functional>
#include <future>
#include <mutex>
#include <numeric>
#include <thread>
#include <utility>
#include <vector>

class [[conf::owner]] Sampler {
public:
  void record(int sample) {
    std::lock_guard<std::mutex> lock(mutex_);
    samples_.push_back(sample);
  }

  std::future<int> sum_later() const {
    std::lock_guard<std::mutex> lock(mutex_);
    return std::async(std::launch::async, [copy = samples_] {
      return std::accumulate(copy.begin(), copy.end(), 0);
    });
  }

  // std::thread copies its arguments before the new thread starts.
  std::thread publish(std::function<void(std::vector<int>)> sink) const {
    std::lock_guard<std::mutex> lock(mutex_);
    return std::thread(std::move(sink), samples_);
  }

  std::thread record_later(int sample) {
    return std::thread(&Sampler::record, this, sample);
  }

private:
  mutable std::mutex mutex_;
  std::vector<int> samples_;
};
