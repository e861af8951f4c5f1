// Algorithms read private containers and write copies through inserters into
// the caller's containers and streams.
#include <algorithm>
#include <deque>
#include <iterator>
#include <ostream>
#include <set>
#include <string>
#include <vector>

class [[conf::owner]] LiveSet {
public:
  void add(const std::vector<std::string> &names) {
    std::copy(names.begin(), names.end(), std::inserter(live_, live_.end()));
  }

  void minus(const LiveSet &killed, std::vector<std::string> &out) const {
    std::set_difference(live_.begin(), live_.end(), killed.live_.begin(),
                        killed.live_.end(), std::back_inserter(out));
  }

  void lengths(std::deque<std::size_t> *out) const {
    std::transform(live_.rbegin(), live_.rend(), std::front_inserter(*out),
                   [](const std::string &s) { return s.size(); });
  }

  std::ostream &print(std::ostream &os) const {
    std::copy(live_.begin(), live_.end(),
              std::ostream_iterator<std::string>(os, separator_.c_str()));
    return os;
  }

  void retire(const std::string &name) {
    if (live_.erase(name))
      dead_.push_back(name);
  }

  void drainDead(std::vector<std::string> &out) {
    out.insert(out.end(), std::make_move_iterator(dead_.begin()),
               std::make_move_iterator(dead_.end()));
    dead_.clear();
  }

private:
  std::set<std::string> live_;
  std::vector<std::string> dead_;
  std::string separator_ = ", ";
};

std::size_t liveOut(LiveSet &a, const LiveSet &b) {
  std::vector<std::string> v;
  a.minus(b, v);
  a.drainDead(v);
  return v.size();
}
