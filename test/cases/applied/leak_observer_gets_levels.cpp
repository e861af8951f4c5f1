// An order book hands its private price map to a virtual listener by const reference.
#include <algorithm>
#include <map>
#include <vector>

struct BookListener {
  virtual ~BookListener() = default;
  virtual void onTop(long price, long qty) = 0;
  virtual void onDepth(const std::map<long, long>& levels) = 0;
};

class [[conf::owner]] OrderBook {
public:
  void subscribe(BookListener* l) { listeners_.push_back(l); }
  void unsubscribe(BookListener* l) {
    listeners_.erase(std::remove(listeners_.begin(), listeners_.end(), l), listeners_.end());
  }
  void add(long price, long qty) {
    bids_[price] += qty;
    const auto& [top, size] = *bids_.rbegin();
    for (auto* l : listeners_) l->onTop(top, size);
  }
  void publish() const {
    std::for_each(listeners_.begin(), listeners_.end(), [this](BookListener* l) { // LEAK
      l->onDepth(bids_); // LEAK
    });
  }

private:
  std::map<long, long> bids_;
  std::vector<BookListener*> listeners_;
};
