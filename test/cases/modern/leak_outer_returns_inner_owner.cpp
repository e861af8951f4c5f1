// An inner owner kept inside an outer one is the outer's rep, so a reference to it must not leave.
#include <cstddef>
#include <numeric>
#include <vector>

class [[conf::owner]] [[conf::rep]] Account {
public:
  void post(long amount) { postings_.push_back(amount); }
  long balance() const { return std::accumulate(postings_.begin(), postings_.end(), 0L); }

private:
  std::vector<long> postings_;
};

class [[conf::owner]] Ledger {
public:
  explicit Ledger(std::size_t count) : accounts_(count) {}

  void transfer(std::size_t from, std::size_t to, long amount) {
    accounts_.at(from).post(-amount);
    accounts_.at(to).post(amount);
  }

  bool balanced() const {
    long sum = 0;
    for (const Account& account : accounts_)
      sum += account.balance();
    return sum == 0;
  }

  long balance_of(std::size_t number) const { return accounts_.at(number).balance(); }

  Account& operator[](std::size_t number) {  // LEAK
    return accounts_.at(number);  // LEAK
  }

private:
  std::vector<Account> accounts_;
};
