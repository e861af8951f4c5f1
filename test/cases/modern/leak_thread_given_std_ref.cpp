// std::ref hands the private totals to a client's job on another thread.
#include <cstddef>
#include <functional>
#include <numeric>
#include <thread>
#include <utility>
#include <vector>

class [[conf::owner]] Tally {
public:
  explicit Tally(std::size_t districts) : votes_(districts) {}

  void vote(std::size_t district) { ++votes_.at(district); }
  int total() const { return std::accumulate(votes_.begin(), votes_.end(), 0); }

  void publish(std::function<void(std::vector<int>)> job) const {
    std::thread thread(std::move(job), votes_);
    thread.join();
  }

  void audit(std::function<void(std::vector<int>&)> job) {
    std::thread thread(std::move(job), std::ref(votes_));  // LEAK
    thread.join();
  }

private:
  std::vector<int> votes_;
};
