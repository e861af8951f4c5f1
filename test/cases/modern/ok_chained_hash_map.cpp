// A chained hash map relinks, deep-copies and swaps its nodes without letting
// one out.
#include <cstddef>
#include <functional>
#include <string>
#include <utility>
#include <vector>

template <class Key, class Value, class Hash = std::hash<Key>>
class [[conf::owner]] HashMap {
public:
  HashMap() = default;

  HashMap(const HashMap &other) : hash_(other.hash_) {
    for (const Node *head : other.buckets_)
      for (const Node *node = head; node; node = node->next)
        (*this)[node->key] = node->value;
  }

  HashMap(HashMap &&other) noexcept { swap(other); }

  HashMap &operator=(HashMap other) noexcept {
    swap(other);
    return *this;
  }

  ~HashMap() { clear(); }

  void swap(HashMap &other) noexcept {
    buckets_.swap(other.buckets_);
    std::swap(size_, other.size_);
    std::swap(hash_, other.hash_);
  }

  Value &operator[](const Key &key) {
    if (size_ >= buckets_.size())
      rehash(buckets_.empty() ? 4 : buckets_.size() * 2);
    Node **link = locate(key);
    if (!*link) {
      *link = new Node{key, Value(), nullptr};
      ++size_;
    }
    return (*link)->value;
  }

  Value *find(const Key &key) {
    if (buckets_.empty())
      return nullptr;
    Node *node = *locate(key);
    return node ? &node->value : nullptr;
  }

  bool erase(const Key &key) {
    if (buckets_.empty())
      return false;
    Node **link = locate(key);
    Node *doomed = *link;
    if (!doomed)
      return false;
    *link = doomed->next;
    delete doomed;
    --size_;
    return true;
  }

  void clear() {
    for (Node *&head : buckets_)
      while (head)
        delete std::exchange(head, head->next);
    size_ = 0;
  }

  template <class Visitor> void for_each(Visitor visit) const {
    for (const Node *head : buckets_)
      for (const Node *node = head; node; node = node->next)
        visit(node->key, node->value);
  }

  std::size_t size() const { return size_; }
  std::size_t bucket_count() const { return buckets_.size(); }

private:
  struct [[conf::rep]] Node {
    Key key;
    Value value;
    Node *next;
  };

  Node **locate(const Key &key) {
    Node **link = &buckets_[hash_(key) % buckets_.size()];
    while (*link && !((*link)->key == key))
      link = &(*link)->next;
    return link;
  }

  void rehash(std::size_t count) {
    std::vector<Node *> fresh(count, nullptr);
    for (Node *node : buckets_) {
      while (node) {
        Node *following = node->next;
        Node *&head = fresh[hash_(node->key) % count];
        node->next = head;
        head = node;
        node = following;
      }
    }
    buckets_ = std::move(fresh);
  }

  std::vector<Node *> buckets_;
  std::size_t size_ = 0;
  Hash hash_;
};

template class HashMap<std::string, int>;

int total(const HashMap<std::string, int> &counts) {
  int sum = 0;
  counts.for_each(
      [&sum](const std::string &, const int &count) { sum += count; });
  return sum;
}
