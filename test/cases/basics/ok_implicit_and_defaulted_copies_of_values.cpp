// Implicit and defaulted copies duplicate value members and share nothing but
// client objects.
#include <memory>
#include <string>
#include <utility>
#include <vector>

struct Customer {
  int orders = 0;
};

class [[conf::owner]] Basket {
public:
  explicit Basket(Customer *customer) : customer_(customer) {}
  void add(const std::string &item) { items_.push_back(item); }
  int size() const { return static_cast<int>(items_.size()); }
  Customer *customer() const { return customer_; }

private:
  Customer *customer_;
  std::vector<std::string> items_;
};

class [[conf::owner]] Invoice {
public:
  explicit Invoice(std::shared_ptr<Customer> customer)
      : customer_(std::move(customer)) {}
  Invoice(const Invoice &) = default;
  Invoice(Invoice &&) = default;
  Invoice &operator=(const Invoice &) = default;
  Invoice &operator=(Invoice &&) = default;
  void charge(int cents) { lines_.push_back(Line{cents}); }
  int total() const {
    int sum = 0;
    for (const Line &line : lines_)
      sum += line.cents;
    return sum;
  }
  std::shared_ptr<Customer> customer() const { return customer_; }

private:
  struct [[conf::rep]] Line {
    int cents;
  };

  std::shared_ptr<Customer> customer_;
  std::vector<Line> lines_;
};
