// Watches move to another poller with their back pointers still on the old one.
class [[conf::owner]] Poller {
  struct [[conf::rep]] Watch {
    Poller *poller;
    Watch *next;
    int fd;
    void fire() { ++poller->ready_; }
  };
  Watch *watches_ = nullptr;
  int ready_ = 0;

public:
  Poller() = default;
  Poller(const Poller &) = delete;
  Poller &operator=(const Poller &) = delete;
  ~Poller() {
    while (Watch *w = watches_) {
      watches_ = w->next;
      delete w;
    }
  }
  void watch(int fd) { watches_ = new Watch{this, watches_, fd}; }
  void signal(int fd) {
    for (Watch *w = watches_; w; w = w->next)
      if (w->fd == fd)
        w->fire();
  }
  void takeOver(Poller &stopping) {
    if (&stopping == this)
      return;
    while (Watch *w = stopping.watches_) { // LEAK
      stopping.watches_ = w->next;
      w->next = watches_; // LEAK
      watches_ = w; // LEAK
    }
  }
};
