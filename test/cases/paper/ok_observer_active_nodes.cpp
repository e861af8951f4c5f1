// List nodes do the linking and notifying themselves, touching the private
// fields of their siblings.
struct Observer {
  virtual ~Observer() = default;
  virtual void notify() = 0;
};

class [[conf::rep]] Node {
public:
  explicit Node(Observer *observer) : observer_(observer) {}
  Node(const Node &) = delete;
  Node &operator=(const Node &) = delete;
  ~Node() { delete next_; }
  void add(Node *node) {
    Observer *newest = node->observer_;
    node->observer_ = observer_;
    observer_ = newest;
    node->next_ = next_;
    next_ = node;
  }
  void notifyAll() {
    observer_->notify();
    if (next_)
      next_->notifyAll();
  }

private:
  Observer *observer_;
  Node *next_ = nullptr;
};

class [[conf::owner]] Observable {
public:
  Observable() = default;
  Observable(const Observable &) = delete;
  Observable &operator=(const Observable &) = delete;
  ~Observable() { delete first_; }
  void add(Observer *observer) {
    Node *node = new Node(observer);
    if (first_)
      first_->add(node);
    else
      first_ = node;
  }
  void notifyAll() {
    if (first_)
      first_->notifyAll();
  }

private:
  Node *first_ = nullptr;
};
