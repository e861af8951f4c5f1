// A lookup loop returns the address of an int that lies inside a node.
#include <memory>
#include <utility>

class [[conf::owner]] Inventory {
public:
  void stock(int item, int count) { head_.reset(new Node{item, count, std::move(head_)}); }
  int total() const {
    int sum = 0;
    for (const Node* node = head_.get(); node; node = node->next.get())
      sum += node->count;
    return sum;
  }
  int* countOf(int item) { // LEAK
    for (Node* node = head_.get(); node; node = node->next.get()) {
      if (node->item == item)
        return &node->count; // LEAK
    }
    return nullptr;
  }

private:
  struct [[conf::rep]] Node {
    int item;
    int count;
    std::unique_ptr<Node> next;
  };

  std::unique_ptr<Node> head_;
};
