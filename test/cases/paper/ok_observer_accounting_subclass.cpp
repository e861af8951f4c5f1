// An owner subclass builds counting nodes and installs and reads them through
// module-scoped methods.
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

struct Subject {
  virtual ~Subject() = default;
  virtual void add(Observer *observer) = 0;
  virtual void notifyAll() = 0;
};

class [[conf::owner]] Observable : public Subject {
public:
  void add(Observer *observer) override { addNode(observer, new Node); }
  void notifyAll() override {
    if (first_)
      first_->notifyAll();
  }
  [[conf::module]] Node *first() const { return first_.get(); }
  [[conf::module]] void addNode(Observer *observer, Node *node) {
    node->observer = observer;
    node->next = std::move(first_);
    first_.reset(node);
  }

private:
  std::unique_ptr<Node> first_;
};

class AccountingObservable : public Observable {
public:
  void add(Observer *observer) override { addNode(observer, new CountingNode); }
  int notifications(const Observer *observer) const {
    auto *node = static_cast<CountingNode *>(first());
    return node ? node->notifications(observer) : 0;
  }
};
