// The successor of a moved node still points back at it.
class [[conf::owner]] TabStrip {
  struct [[conf::rep]] Tab {
    int id;
    Tab *prev;
    Tab *next;
  };
  Tab *first_ = nullptr;

  void linkFront(Tab *t) {
    t->prev = nullptr;
    t->next = first_; // LEAK
    if (first_)
      first_->prev = t; // LEAK
    first_ = t; // LEAK
  }

public:
  TabStrip() = default;
  TabStrip(const TabStrip &) = delete;
  TabStrip &operator=(const TabStrip &) = delete;
  ~TabStrip() {
    while (Tab *t = first_) {
      first_ = t->next;
      delete t;
    }
  }
  void open(int id) { linkFront(new Tab{id, nullptr, nullptr}); }
  void dragTo(int id, TabStrip &other) {
    Tab *t = first_;
    while (t && t->id != id)
      t = t->next;
    if (!t)
      return;
    if (t->prev)
      t->prev->next = t->next;
    else
      first_ = t->next;
    other.linkFront(t); // LEAK
  }
};
