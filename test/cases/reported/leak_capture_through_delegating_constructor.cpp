// A public constructor passes the caller's vector to a private one, which keeps it as rep.
#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

class [[conf::owner]] Rota {
public:
  using Shifts = std::vector<int>;

  explicit Rota(const std::shared_ptr<Shifts>& shifts)  // LEAK
      : Rota(shifts, 0) {}  // LEAK
  Rota(const Rota&) = delete;
  Rota& operator=(const Rota&) = delete;

  int on_duty() const { return shifts_->at(turn_); }
  void rotate() { turn_ = (turn_ + 1) % shifts_->size(); }
  void add(int person) { shifts_->push_back(person); }
  Shifts printout() const { return *shifts_; }

private:
  Rota(const std::shared_ptr<Shifts>& shifts, std::size_t turn)  // LEAK
      : shifts_(shifts), turn_(turn) {}  // LEAK

  [[conf::rep]] std::shared_ptr<Shifts> shifts_;
  std::size_t turn_;
};
