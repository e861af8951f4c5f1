// In a class template the elements are the client's, but the container that holds them is rep.
#include <cstddef>
#include <deque>
#include <string>
#include <utility>

template <class T, std::size_t Limit>
class [[conf::owner]] RecentItems {
public:
  void push(T item) {
    items_.push_front(std::move(item));
    if (items_.size() > Limit)
      items_.pop_back();
  }

  T& newest() { return items_.front(); }
  const T& operator[](std::size_t age) const { return items_[age]; }
  std::size_t size() const { return items_.size(); }

  auto& items() {  // LEAK
    return items_;  // LEAK
  }

private:
  std::deque<T> items_;
};

template class RecentItems<std::string, 2>;
