// Two conditions overlap, so one node can land in both destination lists.
class [[conf::owner]] AlertList {
  struct [[conf::rep]] Alert {
    int level;
    Alert *next;
  };
  Alert *head_ = nullptr;

  void push(Alert *a) {
    a->next = head_; // LEAK
    head_ = a; // LEAK
  }

public:
  AlertList() = default;
  AlertList(const AlertList &) = delete;
  AlertList &operator=(const AlertList &) = delete;
  ~AlertList() {
    while (Alert *a = head_) {
      head_ = a->next;
      delete a;
    }
  }
  void raise(int level) { head_ = new Alert{level, head_}; }
  void route(int limit, AlertList &pager, AlertList &digest) {
    Alert *rest = head_;
    head_ = nullptr;
    while (Alert *a = rest) {
      rest = a->next;
      if (a->level >= limit)
        pager.push(a); // LEAK
      if (a->level <= limit)
        digest.push(a); // LEAK
    }
  }
};
