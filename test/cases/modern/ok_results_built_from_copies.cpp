// Optional, pair, tuple, variant and aggregate results all carry copies taken
// from a private map.
#include <map>
#include <optional>
#include <string>
#include <tuple>
#include <utility>
#include <variant>
#include <vector>

struct Summary {
  std::string first_name;
  std::vector<int> counts;
};

class [[conf::owner]] Stockroom {
public:
  bool add(const std::string &name, int count, std::string aisle) {
    auto [position, inserted] =
        bins_.try_emplace(name, Bin{0, std::move(aisle)});
    position->second.count += count;
    return inserted;
  }

  std::optional<std::string> aisle_of(const std::string &name) const {
    if (auto found = bins_.find(name); found != bins_.end())
      return found->second.aisle;
    return std::nullopt;
  }

  std::pair<std::string, int> first() const {
    const auto &[name, bin] = *bins_.begin();
    return {name, bin.count};
  }

  std::tuple<std::string, int, std::string> last() const {
    const auto &[name, bin] = *bins_.rbegin();
    return std::tie(name, bin.count, bin.aisle);
  }

  std::variant<int, std::string>
  count_or_suggestion(const std::string &name) const {
    auto nearest = bins_.lower_bound(name);
    if (nearest == bins_.end())
      return 0;
    if (nearest->first == name)
      return nearest->second.count;
    return nearest->first;
  }

  Summary summary() const {
    Summary result{bins_.begin()->first, {}};
    for (const auto &[name, bin] : bins_)
      result.counts.push_back(bin.count);
    return result;
  }

private:
  struct [[conf::rep]] Bin {
    int count;
    std::string aisle;
  };
  std::map<std::string, Bin> bins_;
};
