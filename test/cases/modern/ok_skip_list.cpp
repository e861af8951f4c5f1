// A skip list threads raw pointers through several levels and returns only
// copies of its contents.
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

class [[conf::owner]] SkipList {
public:
  SkipList() : head_(new Node(0, "", kLevels)) {}
  SkipList(const SkipList &) = delete;
  SkipList &operator=(const SkipList &) = delete;

  ~SkipList() {
    Node *node = head_;
    while (node) {
      Node *following = node->next[0];
      delete node;
      node = following;
    }
  }

  bool assign(int key, std::string text) {
    Path path = path_to(key);
    Node *existing = path[0]->next[0];
    if (existing && existing->key == key) {
      existing->text = std::move(text);
      return false;
    }
    Node *node = new Node(key, std::move(text), pick_height());
    for (std::size_t level = 0; level < node->next.size(); ++level) {
      node->next[level] = path[level]->next[level];
      path[level]->next[level] = node;
    }
    ++size_;
    return true;
  }

  std::optional<std::string> extract(int key) {
    Path path = path_to(key);
    Node *node = path[0]->next[0];
    if (!node || node->key != key)
      return std::nullopt;
    for (std::size_t level = 0; level < node->next.size(); ++level)
      path[level]->next[level] = node->next[level];
    std::string text = std::move(node->text);
    delete node;
    --size_;
    return text;
  }

  std::optional<std::string> lookup(int key) const {
    const Node *node = first_from(key);
    if (node && node->key == key)
      return node->text;
    return std::nullopt;
  }

  std::vector<std::pair<int, std::string>> between(int low, int high) const {
    std::vector<std::pair<int, std::string>> rows;
    for (const Node *node = first_from(low); node && node->key <= high;
         node = node->next[0])
      rows.emplace_back(node->key, node->text);
    return rows;
  }

  friend bool operator==(const SkipList &left, const SkipList &right) {
    const Node *a = left.head_->next[0];
    const Node *b = right.head_->next[0];
    while (a && b && a->key == b->key && a->text == b->text) {
      a = a->next[0];
      b = b->next[0];
    }
    return !a && !b;
  }

  std::size_t size() const { return size_; }

private:
  static constexpr std::size_t kLevels = 8;

  struct [[conf::rep]] Node {
    Node(int k, std::string t, std::size_t height)
        : key(k), text(std::move(t)), next(height) {}
    int key;
    std::string text;
    std::vector<Node *> next;
  };
  using Path = std::array<Node *, kLevels>;

  Path path_to(int key) const {
    Path path{};
    Node *node = head_;
    for (std::size_t level = kLevels; level-- > 0;) {
      while (node->next[level] && node->next[level]->key < key)
        node = node->next[level];
      path[level] = node;
    }
    return path;
  }

  const Node *first_from(int key) const { return path_to(key)[0]->next[0]; }

  std::size_t pick_height() {
    seed_ = seed_ * 1664525u + 1013904223u;
    std::size_t height = 1;
    for (std::uint32_t bits = seed_ >> 16; (bits & 1) && height < kLevels;
         bits >>= 1)
      ++height;
    return height;
  }

  Node *head_;
  std::size_t size_ = 0;
  std::uint32_t seed_ = 1;
};
