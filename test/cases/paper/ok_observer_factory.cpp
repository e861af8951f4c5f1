// An owner subclass chooses the node type by overriding a protected factory
// method.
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
    std::unique_ptr<Node> node = makeNode();
    node->observer = observer;
    node->next = std::move(first_);
    first_ = std::move(node);
  }
  void notifyAll() {
    if (first_)
      first_->notifyAll();
  }

protected:
  Node *first() const { return first_.get(); }
  virtual std::unique_ptr<Node> makeNode() { return std::make_unique<Node>(); }

private:
  std::unique_ptr<Node> first_;
};

class AccountingObservable : public Observable {
public:
  int notifications(const Observer *observer) const {
    auto *node = static_cast<CountingNode *>(first());
    return node ? node->notifications(observer) : 0;
  }

protected:
  std::unique_ptr<Node> makeNode() override {
    return std::make_unique<CountingNode>();
  }
};
