// A node constructs a second subject, so part of one subject's state lies in another island.
struct Observer {
  virtual ~Observer() = default;
  virtual void notify() = 0;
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
    for (Node* node = first_; node; node = node->next) {
      node->observer->notify();
      if (node->followers)
        node->followers->notifyAll();
    }
  }
  Observable* followersOfNewest() {
    if (!first_->followers)
      first_->openFollowers(); // LEAK
    return first_->followers;
  }

private:
  struct [[conf::rep]] Node {
    void openFollowers() {
      followers = new Observable; // LEAK
    }
    Observer* observer = nullptr;
    Observable* followers = nullptr; // LEAK
    Node* next = nullptr;
  };

  Node* first_ = nullptr;
};
