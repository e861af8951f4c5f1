// A subject keeps its observers in a linked list whose nodes point out at
// clients but never leave.
#include <string>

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
  Observable() = default;
  Observable(const Observable &) = delete;
  Observable &operator=(const Observable &) = delete;
  ~Observable() {
    while (Node *node = first_) {
      first_ = node->next();
      delete node;
    }
  }
  void add(Observer *observer) {
    Node *node = new Node;
    node->setObserver(observer);
    node->setNext(first_);
    first_ = node;
  }
  void notifyAll() {
    for (Node *node = first_; node; node = node->next())
      node->observer()->notify();
  }
  std::string version() const { return "version 0"; }

private:
  Node *first_ = nullptr;
};

struct Counter : Observer {
  void notify() override { ++count; }
  int count = 0;
};

int notifyOnce() {
  Counter counter;
  Observable subject;
  subject.add(&counter);
  subject.notifyAll();
  return counter.count;
}
