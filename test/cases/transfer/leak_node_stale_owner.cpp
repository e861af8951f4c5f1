// A timer moves to another loop with its back pointer still on the first.
class [[conf::owner]] TimerLoop {
  struct [[conf::rep]] Timer {
    TimerLoop *loop;
    long due;
    Timer *next;
    bool ready() const { return due <= loop->now(); }
  };
  Timer *timers_ = nullptr;
  long now_ = 0;

public:
  TimerLoop() = default;
  TimerLoop(const TimerLoop &) = delete;
  TimerLoop &operator=(const TimerLoop &) = delete;
  ~TimerLoop() {
    while (Timer *t = timers_) {
      timers_ = t->next;
      delete t;
    }
  }
  long now() const { return now_; }
  void schedule(long due) { timers_ = new Timer{this, due, timers_}; }
  bool firstReady() const { return timers_ && timers_->ready(); }
  void offloadOne(TimerLoop &other) {
    Timer *t = timers_;
    if (!t)
      return;
    timers_ = t->next;
    t->next = other.timers_; // LEAK
    other.timers_ = t; // LEAK
  }
};
