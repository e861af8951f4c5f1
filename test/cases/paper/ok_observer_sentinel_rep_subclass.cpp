// A sentinel node constructs nodes of its own subclass and reaches them by
// virtual dispatch.
#include <memory>
#include <utility>

struct Observer {
  virtual ~Observer() = default;
  virtual void notify() = 0;
};

class [[conf::rep]] Node {
public:
  virtual ~Node() = default;
  void add(Observer *observer);
  void notifyAll() {
    fire();
    if (next_)
      next_->notifyAll();
  }

private:
  virtual void fire() {}
  std::unique_ptr<Node> next_;
};

class ObserverNode : public Node {
public:
  explicit ObserverNode(Observer *observer) : observer_(observer) {}

private:
  void fire() override { observer_->notify(); }
  Observer *observer_;
};

void Node::add(Observer *observer) {
  std::unique_ptr<Node> node = std::make_unique<ObserverNode>(observer);
  node->next_ = std::move(next_);
  next_ = std::move(node);
}

class [[conf::owner]] Observable {
public:
  Observable() : sentinel_(std::make_unique<Node>()) {}
  void add(Observer *observer) { sentinel_->add(observer); }
  void notifyAll() { sentinel_->notifyAll(); }

private:
  std::unique_ptr<Node> sentinel_;
};
