// The unlink handles an inner node but not the first one.
class [[conf::owner]] Roster {
  struct [[conf::rep]] Member {
    int id;
    Member *next;
  };
  Member *head_ = nullptr;

public:
  Roster() = default;
  Roster(const Roster &) = delete;
  Roster &operator=(const Roster &) = delete;
  ~Roster() {
    while (Member *m = head_) {
      head_ = m->next;
      delete m;
    }
  }
  void join(int id) { head_ = new Member{id, head_}; }
  bool transfer(int id, Roster &to) {
    Member *prev = nullptr;
    for (Member *m = head_; m; prev = m, m = m->next) {
      if (m->id != id)
        continue;
      if (prev)
        prev->next = m->next;
      m->next = to.head_; // LEAK
      to.head_ = m; // LEAK
      return true;
    }
    return false;
  }
};
