// The back half goes to another list but the front half still links to it.
class [[conf::owner]] WorkList {
  struct [[conf::rep]] Item {
    int cost;
    Item *next;
  };
  Item *head_ = nullptr;

public:
  WorkList() = default;
  WorkList(const WorkList &) = delete;
  WorkList &operator=(const WorkList &) = delete;
  ~WorkList() {
    while (Item *i = head_) {
      head_ = i->next;
      delete i;
    }
  }
  void add(int cost) { head_ = new Item{cost, head_}; }
  bool shareHalf(WorkList &idle) {
    if (idle.head_ || !head_ || !head_->next)
      return false;
    Item *slow = head_;
    Item *fast = head_->next;
    while (fast && fast->next) {
      slow = slow->next;
      fast = fast->next->next;
    }
    idle.head_ = slow->next; // LEAK
    return true;
  }
};
