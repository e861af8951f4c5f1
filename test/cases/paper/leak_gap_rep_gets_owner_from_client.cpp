// A node asks a client for some owner and hands itself to that owner's module-scoped method.
class Observable;

struct Observer {
  virtual ~Observer() = default;
  virtual void notify() = 0;
  virtual Observable* standby() = 0;
};

struct [[conf::rep]] Node {
  void joinStandby();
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
  void mirrorNewest() {
    if (first_)
      first_->joinStandby(); // LEAK
  }
  [[conf::module]] void follow(Node* node) {
    followed_ = node; // LEAK
  }

private:
  Node* first_ = nullptr;
  Node* followed_ = nullptr;
};

void Node::joinStandby() {
  Observable* other = observer->standby(); // LEAK
  other->follow(this); // LEAK
}
