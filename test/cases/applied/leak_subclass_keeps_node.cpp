// A subclass of a list owner remembers one of the base's nodes in a field of its own.
#include <memory>
#include <utility>

class [[conf::owner]] TaskList {
public:
  virtual ~TaskList() = default;
  void push(int id) {
    auto n = std::make_unique<Node>();
    n->id = id;
    n->next = std::move(head_);
    head_ = std::move(n);
  }

protected:
  struct [[conf::rep]] Node { int id = 0; std::unique_ptr<Node> next; };
  Node* find(int id) {
    Node* n = head_.get();
    while (n && n->id != id) n = n->next.get();
    return n;
  }

private:
  std::unique_ptr<Node> head_;
};

class MemoTaskList : public TaskList {
public:
  bool contains(int id) {
    if (last_ && last_->id == id) return true;
    last_ = find(id); // LEAK
    return last_ != nullptr;
  }

private:
  Node* last_ = nullptr; // LEAK
};
