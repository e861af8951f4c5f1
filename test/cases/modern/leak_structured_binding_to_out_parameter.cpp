// The address of a structured binding in a range-for is written to the caller's vector.
#include <map>
#include <string>
#include <vector>

class [[conf::owner]] Pantry {
public:
  void stock(const std::string& item, int amount) { amounts_[item] += amount; }
  int amount_of(const std::string& item) const { return amounts_.at(item); }

  void names_running_low(int limit, std::vector<std::string>& out) const {
    for (const auto& [item, amount] : amounts_)
      if (amount < limit)
        out.push_back(item);
  }

  void amounts_running_low(int limit, std::vector<int*>& out) {  // LEAK
    for (auto& [item, amount] : amounts_)
      if (amount < limit)
        out.push_back(&amount);  // LEAK
  }

private:
  std::map<std::string, int> amounts_;
};
