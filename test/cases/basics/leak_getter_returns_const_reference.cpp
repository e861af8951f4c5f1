// A getter returns a const reference to a private string, through which later changes show.
#include <string>

class [[conf::owner]] Account {
public:
  explicit Account(const std::string& holder) : holder_(holder) {}
  void transferTo(const std::string& holder) { holder_ = holder; }
  void deposit(int cents) { balance_ += cents; }
  int balance() const { return balance_; }
  std::string greeting() const { return "Dear " + holder_; }
  const std::string& holder() const { // LEAK
    return holder_; // LEAK
  }

private:
  std::string holder_;
  int balance_ = 0;
};
