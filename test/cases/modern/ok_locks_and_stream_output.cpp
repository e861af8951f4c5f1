// Locks on a private mutex and a friend operator<< use the rep without giving
// it away.
#include <map>
#include <mutex>
#include <ostream>
#include <shared_mutex>
#include <string>

class [[conf::owner]] Wallet {
public:
  void deposit(const std::string &currency, long amount) {
    std::lock_guard<std::shared_mutex> lock(mutex_);
    balances_[currency] += amount;
  }

  long balance(const std::string &currency) const {
    std::shared_lock<std::shared_mutex> lock(mutex_);
    auto found = balances_.find(currency);
    return found == balances_.end() ? 0 : found->second;
  }

  void pay(Wallet &payee, const std::string &currency, long amount) {
    if (&payee == this)
      return;
    std::scoped_lock both(mutex_, payee.mutex_);
    balances_[currency] -= amount;
    payee.balances_[currency] += amount;
  }

  friend std::ostream &operator<<(std::ostream &out, const Wallet &wallet) {
    std::shared_lock<std::shared_mutex> lock(wallet.mutex_);
    for (const auto &[currency, amount] : wallet.balances_)
      out << currency << '=' << amount << ';';
    return out;
  }

private:
  mutable std::shared_mutex mutex_;
  std::map<std::string, long> balances_;
};
