// Deduced return types decay to values or name the owner, so no reference to a
// member leaves.
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

class [[conf::owner]] Route {
public:
  explicit Route(std::string name) : name_(std::move(name)) {}

  auto &via(std::string stop) {
    stops_.push_back(std::move(stop));
    return *this;
  }

  auto stops() const { return stops_; }
  auto origin() const { return first_stop(); }
  auto ends() const { return std::make_pair(stops_.front(), stops_.back()); }
  auto length() const -> std::size_t { return stops_.size(); }

  // Without parentheses, decltype(auto) gives the declared type of the member.
  decltype(auto) name() const { return name_; }

private:
  const auto &first_stop_of(const std::vector<std::string> &stops) const {
    return stops.front();
  }
  const std::string &first_stop() const { return first_stop_of(stops_); }

  std::string name_;
  std::vector<std::string> stops_;
};
