// Single elements of a class template may be handed out, but the pointer to the whole array may not.
#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

template <class T>
class [[conf::owner]] MaxHeap {
public:
  void push(T item) {
    items_.push_back(std::move(item));
    std::push_heap(items_.begin(), items_.end());
  }

  T pop() {
    std::pop_heap(items_.begin(), items_.end());
    T item = std::move(items_.back());
    items_.pop_back();
    return item;
  }

  const T& top() const { return items_.front(); }
  std::size_t size() const { return items_.size(); }

  T* data() {  // LEAK
    return items_.data();  // LEAK
  }

private:
  std::vector<T> items_;
};

template class MaxHeap<int>;
template class MaxHeap<double>;
