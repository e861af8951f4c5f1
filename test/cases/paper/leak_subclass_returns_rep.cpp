// A public method of an owner subclass passes on the node that a protected getter gave it.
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
  void notifyAll() {
    for (Node* node = first_; node; node = node->next)
      node->observer->notify();
  }

protected:
  Node* first() const { return first_; }

private:
  Node* first_ = nullptr;
};

class InspectableObservable : public Observable {
public:
  bool empty() const { return first() == nullptr; }
  Observer* newestObserver() const { return first()->observer; }
  Node* newestNode() const { // LEAK
    return first(); // LEAK
  }
};
