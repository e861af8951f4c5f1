// Expired leases are unlinked with a prev cursor and appended to another list.
class [[conf::owner]] LeaseList {
  struct [[conf::rep]] Lease {
    long expiry;
    Lease *next;
  };
  Lease *head_ = nullptr;
  Lease *tail_ = nullptr;

  void append(Lease *l) {
    l->next = nullptr;
    if (tail_)
      tail_->next = l;
    else
      head_ = l;
    tail_ = l;
  }

public:
  LeaseList() = default;
  LeaseList(const LeaseList &) = delete;
  LeaseList &operator=(const LeaseList &) = delete;
  ~LeaseList() {
    while (Lease *l = head_) {
      head_ = l->next;
      delete l;
    }
  }
  void grant(long expiry) { append(new Lease{expiry, nullptr}); }
  void moveExpired(long now, LeaseList &expired) {
    if (&expired == this)
      return;
    Lease *prev = nullptr;
    Lease *cur = head_;
    while (cur) {
      Lease *next = cur->next;
      if (cur->expiry <= now) {
        if (prev)
          prev->next = next;
        else
          head_ = next;
        if (cur == tail_)
          tail_ = prev;
        expired.append(cur);
      } else {
        prev = cur;
      }
      cur = next;
    }
  }
};
