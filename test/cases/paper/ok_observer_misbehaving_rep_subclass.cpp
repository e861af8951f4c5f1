// Nodes that test their own dynamic type or refuse an inherited operation are
// rude but confined.
#include <memory>
#include <stdexcept>
#include <utility>

struct Observer {
  virtual ~Observer() = default;
  virtual void notify() = 0;
};

struct [[conf::rep]] Node {
  virtual ~Node() = default;
  virtual Node *successor() const { return next.get(); }
  void notifyAll();
  Observer *observer = nullptr;
  std::unique_ptr<Node> next;
};

struct MutedNode : Node {
  Node *successor() const override { throw std::logic_error("muted"); }
};

void Node::notifyAll() {
  if (!dynamic_cast<MutedNode *>(this))
    observer->notify();
  if (next)
    next->notifyAll();
}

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
  bool hasSeveral() const { return first_ && first_->successor(); }

private:
  virtual std::unique_ptr<Node> makeNode() { return std::make_unique<Node>(); }
  std::unique_ptr<Node> first_;
};

class MutedObservable : public Observable {
  std::unique_ptr<Node> makeNode() override {
    return std::make_unique<MutedNode>();
  }
};
