// An index of views into the owner's own words is built under call_once and
// only values come out.
#include <map>
#include <memory>
#include <mutex>
#include <string>
#include <string_view>
#include <vector>

class [[conf::owner]] Dictionary {
  using Index = std::map<std::string_view, std::size_t>;
  const std::vector<std::string> words_;
  mutable std::once_flag once_;
  mutable std::unique_ptr<Index> index_;
  const Index &index() const {
    std::call_once(once_, [&] {
      auto fresh = std::make_unique<Index>();
      for (std::size_t i = 0; i < words_.size(); ++i)
        fresh->emplace(words_[i], i);
      index_ = std::move(fresh);
    });
    return *index_;
  }

public:
  explicit Dictionary(std::vector<std::string> w) : words_(std::move(w)) {}
  bool contains(std::string_view w) const { return index().count(w) != 0; }
  std::string complete(std::string_view prefix) const {
    auto it = index().lower_bound(prefix);
    return std::string(it == index().end() ? prefix : it->first);
  }
};
