// A pre-C++11 style stack clones every node when it is copied or assigned.
#include <cstddef>

class [[conf::owner]] Stack {
public:
  Stack() : top_(NULL) {}
  Stack(const Stack &other) : top_(NULL) { copyFrom(other.top_); }
  Stack &operator=(const Stack &other) {
    if (this != &other) {
      clear();
      copyFrom(other.top_);
    }
    return *this;
  }
  ~Stack() { clear(); }
  void push(int value) { top_ = new Node(value, top_); }
  int pop() {
    Node *node = top_;
    int value = node->value;
    top_ = node->next;
    delete node;
    return value;
  }
  void clear() {
    while (top_ != NULL)
      pop();
  }

private:
  struct [[conf::rep]] Node {
    Node(int v, Node *n) : value(v), next(n) {}
    int value;
    Node *next;
  };

  void copyFrom(const Node *source) {
    Node **link = &top_;
    for (; source != NULL; source = source->next) {
      *link = new Node(source->value, NULL);
      link = &(*link)->next;
    }
  }

  Node *top_;
};
