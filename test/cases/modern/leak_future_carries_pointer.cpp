// The future from std::async delivers a pointer into the private vector.
#include <algorithm>
#include <future>
#include <vector>

class [[conf::owner]] Auction {
public:
  void bid(int amount) {
    if (amount > highest())
      bids_.push_back(amount);
  }

  int highest() const { return *std::max_element(bids_.begin(), bids_.end()); }

  std::future<int> highest_later() const {
    return std::async(std::launch::deferred, [this] { return highest(); });
  }

  std::future<int*> winner_later() {  // LEAK
    return std::async(std::launch::deferred, [this] {  // LEAK
      return &bids_.back();  // LEAK
    });
  }

private:
  std::vector<int> bids_{0};
};
