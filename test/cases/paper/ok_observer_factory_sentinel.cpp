// A subject with a sentinel gives its subclass the first real node and lets it
// make new ones.
#include <memory>
#include <utility>

struct Observer {
  virtual ~Observer() = default;
  virtual void notify() = 0;
};

struct [[conf::rep]] Node {
  virtual ~Node() = default;
  virtual void notifyAll() {
    observer->notify();
    if (next)
      next->notifyAll();
  }
  Observer *observer = nullptr;
  std::unique_ptr<Node> next;
};

struct CountingNode : Node {
  void notifyAll() override {
    ++count;
    Node::notifyAll();
  }
  int notifications(const Observer *wanted) const {
    if (observer == wanted)
      return count;
    return next ? static_cast<CountingNode &>(*next).notifications(wanted) : 0;
  }
  int count = 0;
};

class [[conf::owner]] Observable {
public:
  virtual ~Observable() = default;
  void add(Observer *observer) {
    Node *node = makeNode();
    node->observer = observer;
    node->next = std::move(sentinel_.next);
    sentinel_.next.reset(node);
  }
  void notifyAll() {
    if (Node *node = first())
      node->notifyAll();
  }
  [[conf::module]] Node *first() const { return sentinel_.next.get(); }
  [[conf::module]] virtual Node *makeNode() { return new Node; }

private:
  Node sentinel_;
};

class AccountingObservable : public Observable {
public:
  int notifications(const Observer *observer) const {
    auto *node = static_cast<CountingNode *>(first());
    return node ? node->notifications(observer) : 0;
  }
  [[conf::module]] Node *makeNode() override { return new CountingNode; }
};
