// An owner subclass remembers one of the base class's nodes in a field of its own.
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

class BookmarkingObservable : public Observable {
public:
  void markNewest() {
    ++marks_;
    bookmark_ = first(); // LEAK
  }
  void replaceMarked(Observer* observer) {
    if (bookmark_)
      bookmark_->observer = observer;
  }
  int marks() const { return marks_; }

private:
  int marks_ = 0;
  Node* bookmark_ = nullptr; // LEAK
};
