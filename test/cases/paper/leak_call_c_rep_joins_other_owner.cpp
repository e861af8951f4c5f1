// An owner passes another owner to its node, and the node attaches itself to that owner too.
struct Observer {
  virtual ~Observer() = default;
  virtual void notify() = 0;
};

class Observable;

struct [[conf::rep]] Node {
  void join(Observable& subject);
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
    if (first_)
      first_->join(follower); // LEAK
  }
  [[conf::module]] void follow(Node* node) {
    followed_ = node; // LEAK
  }

private:
  Node* first_ = nullptr;
  Node* followed_ = nullptr;
};

void Node::join(Observable& subject) {
  subject.follow(this); // LEAK
}
