// An owner writes one of its own nodes into another owner's private field.
struct Observer {
  virtual ~Observer() = default;
  virtual void notify() = 0;
};

struct [[conf::rep]] Node {
  Observer* observer = nullptr;
  Node* next = nullptr;
};

class [[conf::owner]] Observable {
public:
  Observable() = default;
  Observable(const Observable&) = delete;
  Observable& operator=(const Observable&) = delete;
  ~Observable() {
    while (Node* node = first_) {
      first_ = node->next;
      delete node;
    }
  }
  void add(Observer* observer) {
    Node* node = new Node;
    node->observer = observer;
    node->next = first_;
    first_ = node;
  }
  void replaceNewest(Observer* observer) {
    if (first_)
      first_->observer = observer;
  }
  void notifyAll() {
    for (Node* node = first_; node; node = node->next)
      node->observer->notify();
    if (followed_)
      followed_->observer->notify();
  }
  void lead(Observable& follower) {
    follower.followed_ = first_; // LEAK
  }

private:
  Node* first_ = nullptr;
  Node* followed_ = nullptr;
};
