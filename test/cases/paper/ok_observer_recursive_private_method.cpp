// A subject walks its list with a tail-recursive private method that takes a
// node.
struct Observer {
  virtual ~Observer() = default;
  virtual void notify() = 0;
};

struct [[conf::rep]] Node {
  Observer *observer = nullptr;
  Node *next = nullptr;
};

class [[conf::owner]] Observable {
public:
  Observable() = default;
  Observable(const Observable &) = delete;
  Observable &operator=(const Observable &) = delete;
  ~Observable() {
    while (Node *node = first_) {
      first_ = node->next;
      delete node;
    }
  }
  void add(Observer *observer) {
    Node *node = new Node;
    node->observer = observer;
    node->next = first_;
    first_ = node;
  }
  void notifyAll() { notifyFrom(first_); }

private:
  void notifyFrom(Node *node) {
    if (!node)
      return;
    node->observer->notify();
    notifyFrom(node->next);
  }

  Node *first_ = nullptr;
};
