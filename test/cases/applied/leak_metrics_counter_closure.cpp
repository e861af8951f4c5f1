// A metrics registry returns a closure that captures a reference to a private counter.
#include <functional>
#include <mutex>
#include <string>
#include <unordered_map>

class [[conf::owner]] Metrics {
public:
  long read(const std::string& name) const {
    std::scoped_lock lock(mu_);
    auto it = counters_.find(name);
    return it == counters_.end() ? 0 : it->second;
  }
  std::function<long()> reader(std::string name) const {
    return [this, name = std::move(name)] { return read(name); };
  }
  std::function<void(long)> incrementer(const std::string& name) {
    std::scoped_lock lock(mu_);
    long& cell = counters_[name];
    return [&cell](long by) { cell += by; }; // LEAK
  }

private:
  mutable std::mutex mu_;
  std::unordered_map<std::string, long> counters_;
};
