// An owner passes another owner to its node, which keeps a pointer into that other island.
struct Observer {
  virtual ~Observer() = default;
  virtual void notify() = 0;
};

class Observable;

struct [[conf::rep]] Node {
  void relayTo(Observable* subject) {
    relay = subject; // LEAK
  }
  Observer* observer = nullptr;
  Observable* relay = nullptr; // LEAK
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
  void notifyAll() {
    ++rounds_;
    for (Node* node = first_; node; node = node->next) {
      node->observer->notify();
      if (node->relay)
        node->relay->notifyAll();
    }
  }
  int rounds() const { return rounds_; }
  void chain(Observable& other) {
    if (first_)
      first_->relayTo(&other); // LEAK
  }

private:
  Node* first_ = nullptr;
  int rounds_ = 0;
};
