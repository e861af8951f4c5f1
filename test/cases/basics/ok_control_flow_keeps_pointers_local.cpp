// Pointers into the owner travel through loops, a switch, a goto and a ternary,
// and only values leave.
class [[conf::owner]] Scoreboard {
public:
  enum Side { Home, Away, Leader };

  void score(Side side, int period) {
    int *row = nullptr;
    switch (side) {
    case Home:
      row = home_;
      break;
    case Away:
      row = away_;
      break;
    default:
      row = total(home_) >= total(away_) ? home_ : away_;
    }
    ++row[period];
  }
  int firstScoringPeriod() const {
    const int *cell = home_;
    int period = 0;
    do {
      if (*cell != 0)
        goto done;
      ++cell;
    } while (++period < 4);
    period = -1;
  done:
    return period;
  }
  int *storeTotal(bool home, int *out) {
    int *cursor = home ? home_ : away_;
    int sum = total(cursor);
    cursor = out;
    *cursor = sum;
    return cursor;
  }

private:
  static int total(const int *row) {
    int sum = 0;
    for (const int *cell = row; cell != row + 4; ++cell)
      sum += *cell;
    return sum;
  }

  int home_[4] = {};
  int away_[4] = {};
};
