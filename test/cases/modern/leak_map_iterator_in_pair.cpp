// Passing on the result of try_emplace gives the caller an iterator into the private map.
#include <cstddef>
#include <map>
#include <string>

class [[conf::owner]] PortTable {
public:
  auto reserve(const std::string& service) {  // LEAK
    auto result = ports_.try_emplace(service, next_port_);
    if (result.second)
      ++next_port_;
    return result;  // LEAK
  }

  int port_of(const std::string& service) const {
    auto found = ports_.find(service);
    return found == ports_.end() ? 0 : found->second;
  }

  bool release(const std::string& service) { return ports_.erase(service) > 0; }
  std::size_t size() const { return ports_.size(); }

private:
  std::map<std::string, int> ports_;
  int next_port_ = 8000;
};
