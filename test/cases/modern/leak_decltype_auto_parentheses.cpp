// Parentheses make decltype(auto) deduce a reference to the private member.
#include <string>
#include <utility>

class [[conf::owner]] Badge {
public:
  Badge(std::string holder, int level) : holder_(std::move(holder)), level_(level) {}

  decltype(auto) holder() { return holder_; }

  decltype(auto) level() {  // LEAK
    return (level_);  // LEAK
  }

  void demote() {
    if (level_ > 0)
      --level_;
  }

  bool opens(int door) const { return level_ >= door; }

private:
  std::string holder_;
  int level_;
};
