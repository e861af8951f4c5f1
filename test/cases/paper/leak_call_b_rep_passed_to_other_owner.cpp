// An owner passes its own node to a private method of another owner, which keeps it.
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
  void repeatNewest() { follow(first_); }
  void lead(Observable& follower) {
    follower.follow(first_); // LEAK
  }

private:
  void follow(Node* node) {
    followed_ = node; // LEAK
  }

  Node* first_ = nullptr;
  Node* followed_ = nullptr;
};
