// A free function outside the module calls a module-scoped getter and rewires the node it gets.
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
    for (Node* node = first(); node; node = node->next)
      node->observer->notify();
  }
  bool empty() const { return first() == nullptr; }
  [[conf::module]] Node* first() const { return first_; }

private:
  Node* first_ = nullptr;
};

void redirect(Observable& subject, Observer* observer) {
  if (subject.empty())
    return;
  subject.first()->observer = observer; // LEAK
}
