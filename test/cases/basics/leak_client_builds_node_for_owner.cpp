// Client code constructs a node itself and still has it after the list has linked it in.
struct [[conf::rep]] Node {
  int value = 0;
  Node* next = nullptr;
};

class [[conf::owner]] List {
public:
  List() = default;
  List(const List&) = delete;
  List& operator=(const List&) = delete;
  ~List() {
    while (Node* node = head_) {
      head_ = node->next;
      delete node;
    }
  }
  void push(int value) { head_ = new Node{value, head_}; }
  int front() const { return head_->value; }
  void link(Node* node) { // LEAK
    node->next = head_; // LEAK
    head_ = node; // LEAK
  }

private:
  Node* head_ = nullptr;
};

int* pushEditable(List& list) { // LEAK
  Node* node = new Node; // LEAK
  list.link(node); // LEAK
  return &node->value; // LEAK
}
