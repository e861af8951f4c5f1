// A view keeps a map iterator private and lets clients read and write only by
// value.
#include <map>
#include <string>
#include <utility>

class [[conf::owner]] Scoreboard {
  using Table = std::map<std::string, int>;

public:
  class [[conf::view]] Cursor {
  public:
    std::pair<std::string, int> operator*() const {
      return {at_->first, at_->second};
    }
    void award(int points) { at_->second += points; }
    bool operator!=(const Cursor &other) const { return at_ != other.at_; }

    Cursor &operator++() {
      ++at_;
      return *this;
    }

  private:
    friend class Scoreboard;
    explicit Cursor(Table::iterator at) : at_(at) {}
    Table::iterator at_;
  };

  Cursor enrol(const std::string &team) {
    return Cursor(table_.emplace(team, 0).first);
  }
  Cursor begin() { return Cursor(table_.begin()); }
  Cursor end() { return Cursor(table_.end()); }
  int score(const std::string &team) const { return table_.at(team); }

private:
  Table table_;
};

int total(Scoreboard &board) {
  int sum = 0;
  for (auto [team, points] : board)
    sum += points;
  return sum;
}
