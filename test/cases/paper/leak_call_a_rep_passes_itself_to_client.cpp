// A node passes itself to a virtual method of its observer.
struct Object {
  virtual ~Object() = default;
};

struct Observer {
  virtual ~Observer() = default;
  virtual void notify(Object* source) = 0;
};

struct [[conf::rep]] Node : Object {
  void fire() {
    ++fired;
    observer->notify(this); // LEAK
  }
  int fired = 0;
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
      node->fire(); // LEAK
  }
  int timesNewestFired() const { return first_ ? first_->fired : 0; }

private:
  Node* first_ = nullptr;
};
