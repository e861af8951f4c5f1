// Services and domain objects passed in by the caller stay the caller's and may
// be returned.
#include <memory>
#include <string>
#include <utility>
#include <vector>

struct PriceList {
  virtual ~PriceList() = default;
  virtual int price_of(int article) const = 0;
};

struct Customer {
  std::string name;
  int spent = 0;
};

struct Till {
  int takings = 0;
};

class [[conf::owner]] Checkout {
public:
  Checkout(const PriceList &prices, std::shared_ptr<Till> till)
      : prices_(prices), till_(std::move(till)) {}

  void serve(Customer *customer) { customer_ = customer; }
  void scan(int article) { basket_.push_back(article); }

  void settle() {
    for (int article : basket_) {
      int price = prices_.price_of(article);
      till_->takings += price;
      customer_->spent += price;
    }
    basket_.clear();
  }

  const PriceList &prices() const { return prices_; }
  std::shared_ptr<Till> till() const { return till_; }
  Customer *customer() const { return customer_; }
  const std::string &customer_name() const { return customer_->name; }

private:
  const PriceList &prices_;
  std::shared_ptr<Till> till_;
  Customer *customer_ = nullptr;
  std::vector<int> basket_;
};
