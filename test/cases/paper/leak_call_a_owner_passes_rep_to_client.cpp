// An owner passes each node to a virtual method of the observer that it holds.
struct Object {
  virtual ~Object() = default;
};

struct Observer {
  virtual ~Observer() = default;
  virtual void notify(Object* source) = 0;
};

struct [[conf::rep]] Node : Object {
  Observer* observer = nullptr;
  Node* next = nullptr;
};

class [[conf::owner]] Observable : public Object {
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
  void greetNewest() {
    if (first_)
      first_->observer->notify(this);
  }
  void notifyAll() {
    for (Node* node = first_; node; node = node->next)
      node->observer->notify(node); // LEAK
  }

private:
  Node* first_ = nullptr;
};
