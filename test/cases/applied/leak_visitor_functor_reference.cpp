// A template forEach passes the owner's own rows by reference to the client's lambda.
#include <deque>
#include <string>
#include <vector>

struct Account { std::string name; long cents; };

class [[conf::owner]] Ledger {
public:
  void open(std::string name) { accounts_.push_back({std::move(name), 0}); }
  template <class F>
  void forEachBalance(F&& f) const {
    for (const auto& a : accounts_) f(long{a.cents});
  }
  template <class F>
  void forEach(F&& f) {
    for (auto& a : accounts_)
      f(a); // LEAK
  }

private:
  std::deque<Account> accounts_;
};

std::vector<Account*> overdrawn(Ledger& l, long& total) {
  std::vector<Account*> found;
  l.forEachBalance([&](long c) { total += c; });
  l.forEach([&](Account& a) { if (a.cents < 0) found.push_back(&a); }); // LEAK
  return found;
}
