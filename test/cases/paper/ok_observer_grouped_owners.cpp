// Owners point at one another in a ring and ask each other for counts, yet
// share no node.
#include <memory>
#include <utility>

struct Observer {
  virtual ~Observer() = default;
  virtual void notify() = 0;
};

struct [[conf::rep]] Node {
  Observer *observer = nullptr;
  int count = 0;
  std::unique_ptr<Node> next;
};

class [[conf::owner]] Observable {
public:
  virtual ~Observable() = default;
  void add(Observer *observer) {
    auto node = std::make_unique<Node>();
    node->observer = observer;
    node->next = std::move(first_);
    first_ = std::move(node);
  }
  void notifyAll() {
    for (Node *node = first_.get(); node; node = node->next.get()) {
      ++node->count;
      node->observer->notify();
    }
  }

protected:
  Node *first() const { return first_.get(); }

private:
  std::unique_ptr<Node> first_;
};

class AccountingObservable : public Observable {
public:
  int notifications(const Observer *observer) const {
    Node *node = first();
    while (node && node->observer != observer)
      node = node->next.get();
    return node ? node->count : 0;
  }
};

class GroupedObservable : public AccountingObservable {
public:
  void joinGroup(GroupedObservable &member) {
    peer_ = member.peer_;
    member.peer_ = this;
  }
  int allNotifications(const Observer *observer) const {
    int total = notifications(observer);
    for (const GroupedObservable *peer = peer_; peer != this;
         peer = peer->peer_)
      total += peer->notifications(observer);
    return total;
  }

private:
  GroupedObservable *peer_ = this;
};
