// A hand-written linked list template exposes a view iterator that yields only
// elements.
#include <cstddef>
#include <string>
#include <utility>

template <typename T> class [[conf::owner]] SList {
  struct [[conf::rep]] Node {
    T value;
    Node *next;
  };

public:
  class [[conf::view]] iterator {
  public:
    T &operator*() const { return n_->value; }
    T *operator->() const { return &n_->value; }
    iterator &operator++() {
      n_ = n_->next;
      return *this;
    }
    iterator operator++(int) {
      iterator old = *this;
      ++*this;
      return old;
    }
    friend bool operator!=(iterator a, iterator b) { return a.n_ != b.n_; }

  private:
    friend class SList;
    explicit iterator(Node *n) : n_(n) {}
    Node *n_;
  };

  SList() = default;
  SList(SList &&o) noexcept : head_(std::exchange(o.head_, nullptr)) {}
  ~SList() {
    while (head_)
      delete std::exchange(head_, head_->next);
  }
  template <class... A> T &emplace_front(A &&...a) {
    head_ = new Node{T(std::forward<A>(a)...), head_};
    return head_->value;
  }
  iterator begin() { return iterator(head_); }
  iterator end() { return iterator(nullptr); }

private:
  Node *head_ = nullptr;
};

std::size_t totalLength() {
  SList<std::string> l;
  l.emplace_front(3u, 'x').append("y");
  SList<std::string> m(std::move(l));
  std::size_t n = m.begin()->size();
  for (auto &s : m)
    n += s.size();
  return n;
}
