// A getter returns a pointer to the first node of a queue.
struct [[conf::rep]] Node {
  int value;
  Node* next;
};

class [[conf::owner]] Queue {
public:
  Queue() = default;
  Queue(const Queue&) = delete;
  Queue& operator=(const Queue&) = delete;
  ~Queue() {
    while (head_)
      pop();
  }
  void push(int value) {
    Node* node = new Node{value, nullptr};
    if (head_)
      tail_->next = node;
    else
      head_ = node;
    tail_ = node;
  }
  int pop() {
    Node* node = head_;
    int value = node->value;
    head_ = node->next;
    delete node;
    return value;
  }
  bool empty() const { return head_ == nullptr; }
  Node* head() { // LEAK
    return head_; // LEAK
  }

private:
  Node* head_ = nullptr;
  Node* tail_ = nullptr;
};
