// A list node is spliced away, but the source's index keeps its iterator.
#include <list>
#include <unordered_map>

class [[conf::owner]] PriceLevel {
  struct Order {
    long id;
    int quantity;
  };
  std::list<Order> orders_;
  std::unordered_map<long, std::list<Order>::iterator> byId_;

public:
  PriceLevel() = default;
  PriceLevel(const PriceLevel &) = delete;
  PriceLevel &operator=(const PriceLevel &) = delete;
  void add(long id, int quantity) {
    byId_[id] = orders_.insert(orders_.end(), Order{id, quantity});
  }
  void amend(long id, int quantity) { byId_.at(id)->quantity = quantity; }
  bool reprice(long id, PriceLevel &level) {
    auto found = byId_.find(id);
    if (found == byId_.end())
      return false;
    auto order = found->second;
    level.orders_.splice(level.orders_.end(), orders_, order); // LEAK
    level.byId_[id] = order; // LEAK
    return true;
  }
};
