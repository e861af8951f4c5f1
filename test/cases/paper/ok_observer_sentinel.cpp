// A subject links its observers behind a sentinel node that its constructor
// creates.
struct Observer {
  virtual ~Observer() = default;
  virtual void notify() = 0;
};

class [[conf::rep]] Node {
public:
  void setObserver(Observer *observer) { observer_ = observer; }
  void setNext(Node *next) { next_ = next; }
  Observer *observer() const { return observer_; }
  Node *next() const { return next_; }

private:
  Observer *observer_ = nullptr;
  Node *next_ = nullptr;
};

class [[conf::owner]] Observable {
public:
  Observable() : sentinel_(new Node) {}
  Observable(const Observable &) = delete;
  Observable &operator=(const Observable &) = delete;
  ~Observable() {
    Node *node = sentinel_;
    while (node) {
      Node *next = node->next();
      delete node;
      node = next;
    }
  }
  void add(Observer *observer) {
    Node *node = new Node;
    node->setObserver(observer);
    node->setNext(sentinel_->next());
    sentinel_->setNext(node);
  }
  void notifyAll() {
    for (Node *node = sentinel_->next(); node; node = node->next())
      node->observer()->notify();
  }
  bool empty() const { return sentinel_->next() == nullptr; }

private:
  Node *sentinel_;
};
