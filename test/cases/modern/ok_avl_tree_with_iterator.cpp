// A balanced tree gives clients an iterator view that yields elements and keeps
// its nodes private.
#include <algorithm>
#include <cstddef>
#include <iterator>
#include <memory>
#include <utility>
#include <vector>

template <class T> class [[conf::owner]] AvlSet {
  struct [[conf::rep]] Node {
    explicit Node(const T &initial) : value(initial) {}
    T value;
    std::unique_ptr<Node> left;
    std::unique_ptr<Node> right;
    int height = 1;
  };
  using Link = std::unique_ptr<Node>;

public:
  class [[conf::view]] const_iterator {
  public:
    using iterator_category = std::forward_iterator_tag;
    using value_type = T;
    using difference_type = std::ptrdiff_t;
    using pointer = const T *;
    using reference = const T &;

    const_iterator() = default;
    reference operator*() const { return path_.back()->value; }
    pointer operator->() const { return &path_.back()->value; }

    const_iterator &operator++() {
      const Node *done = path_.back();
      path_.pop_back();
      descend(done->right.get());
      return *this;
    }

    const_iterator operator++(int) {
      const_iterator before = *this;
      ++*this;
      return before;
    }

    bool operator==(const const_iterator &other) const {
      return path_ == other.path_;
    }
    bool operator!=(const const_iterator &other) const {
      return !(*this == other);
    }

  private:
    friend class AvlSet;
    explicit const_iterator(const Node *root) { descend(root); }

    void descend(const Node *node) {
      for (; node; node = node->left.get())
        path_.push_back(node);
    }

    std::vector<const Node *> path_;
  };

  bool insert(const T &value) {
    bool added = insert_below(root_, value);
    size_ += added;
    return added;
  }

  const_iterator lower_bound(const T &value) const {
    const_iterator result;
    const Node *node = root_.get();
    while (node) {
      if (node->value < value) {
        node = node->right.get();
      } else {
        result.path_.push_back(node);
        node = node->left.get();
      }
    }
    return result;
  }

  bool contains(const T &value) const {
    const_iterator at = lower_bound(value);
    return at != end() && !(value < *at);
  }

  const_iterator begin() const { return const_iterator(root_.get()); }
  const_iterator end() const { return const_iterator(); }
  std::size_t size() const { return size_; }
  int height() const { return height_of(root_); }

private:
  static int height_of(const Link &link) { return link ? link->height : 0; }
  static int tilt(const Node &node) {
    return height_of(node.left) - height_of(node.right);
  }

  static void measure(Node &node) {
    node.height = 1 + std::max(height_of(node.left), height_of(node.right));
  }

  static void rotate_left(Link &top) {
    Link pivot = std::move(top->right);
    top->right = std::move(pivot->left);
    measure(*top);
    pivot->left = std::move(top);
    measure(*pivot);
    top = std::move(pivot);
  }

  static void rotate_right(Link &top) {
    Link pivot = std::move(top->left);
    top->left = std::move(pivot->right);
    measure(*top);
    pivot->right = std::move(top);
    measure(*pivot);
    top = std::move(pivot);
  }

  static void rebalance(Link &top) {
    measure(*top);
    if (tilt(*top) > 1) {
      if (tilt(*top->left) < 0)
        rotate_left(top->left);
      rotate_right(top);
    } else if (tilt(*top) < -1) {
      if (tilt(*top->right) > 0)
        rotate_right(top->right);
      rotate_left(top);
    }
  }

  static bool insert_below(Link &link, const T &value) {
    if (!link) {
      link = std::make_unique<Node>(value);
      return true;
    }
    if (!(value < link->value) && !(link->value < value))
      return false;
    bool added =
        insert_below(value < link->value ? link->left : link->right, value);
    rebalance(link);
    return added;
  }

  Link root_;
  std::size_t size_ = 0;
};

template class AvlSet<int>;

std::vector<int> tail_from(const AvlSet<int> &set, int first) {
  return std::vector<int>(set.lower_bound(first), set.end());
}
