// A forwarding wrapper invokes the client's callable on the guarded map, which outlives the lock.
#include <functional>
#include <map>
#include <mutex>
#include <string>
#include <utility>

using Quotas = std::map<std::string, int>;

class [[conf::owner]] QuotaBook {
public:
  void grant(const std::string& user, int amount) {
    std::lock_guard<std::mutex> lock(mutex_);
    quotas_[user] += amount;
  }

  int quota(const std::string& user) const {
    std::lock_guard<std::mutex> lock(mutex_);
    return quotas_.at(user);
  }

  template <class Action, class... Args>
  void locked(Action&& action, Args&&... args) {  // LEAK
    std::lock_guard<std::mutex> lock(mutex_);
    std::invoke(std::forward<Action>(action), quotas_, std::forward<Args>(args)...);  // LEAK
  }

private:
  mutable std::mutex mutex_;
  Quotas quotas_;
};

using Inspector = void (*)(Quotas&, void*);
template void QuotaBook::locked<Inspector&, void*&>(Inspector&, void*&);
