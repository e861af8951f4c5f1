// A stack recycles nodes through a free list and gets and returns them through
// an allocator.
#include <memory>
#include <string>
#include <utility>

template <class T, class Alloc = std::allocator<T>>
class [[conf::owner]] PooledStack {
  struct [[conf::rep]] Node {
    Node *next = nullptr;
    alignas(T) unsigned char raw[sizeof(T)];
    T *value() { return reinterpret_cast<T *>(raw); }
  };
  using NodeAlloc =
      typename std::allocator_traits<Alloc>::template rebind_alloc<Node>;
  using Traits = std::allocator_traits<NodeAlloc>;
  NodeAlloc alloc_;
  Node *top_ = nullptr, *free_ = nullptr;

  Node *obtain() {
    if (free_)
      return std::exchange(free_, free_->next);
    Node *n = Traits::allocate(alloc_, 1);
    Traits::construct(alloc_, n);
    return n;
  }

public:
  PooledStack() = default;
  PooledStack(const PooledStack &) = delete;
  PooledStack &operator=(const PooledStack &) = delete;
  PooledStack(PooledStack &&o) noexcept
      : top_(std::exchange(o.top_, nullptr)),
        free_(std::exchange(o.free_, nullptr)) {}
  ~PooledStack() {
    while (top_)
      pop();
    while (free_)
      Traits::deallocate(alloc_, std::exchange(free_, free_->next), 1);
  }
  template <class... A> T &emplace(A &&...args) {
    Node *n = obtain();
    ::new (static_cast<void *>(n->raw)) T(std::forward<A>(args)...);
    n->next = top_;
    top_ = n;
    return *n->value();
  }
  T &top() { return *top_->value(); }
  void pop() {
    Node *n = std::exchange(top_, top_->next);
    n->value()->~T();
    n->next = std::exchange(free_, n);
  }
};

int main() {
  PooledStack<std::string> s;
  s.emplace(3, 'x') += "y";
  auto t = std::move(s);
  return static_cast<int>(t.top().size());
}
