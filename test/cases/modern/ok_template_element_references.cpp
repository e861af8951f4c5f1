// References and pointers to single elements of a class template are the
// client's own data.
#include <cstddef>
#include <deque>
#include <map>
#include <string>
#include <utility>

template <class T> class [[conf::owner]] Shelf {
public:
  explicit Shelf(T fallback) : fallback_(std::move(fallback)) {}

  T &push(T item) {
    items_.push_back(std::move(item));
    return items_.back();
  }

  T &front() { return items_.front(); }
  const T &operator[](std::size_t index) const { return items_[index]; }
  const T &fallback() const { return fallback_; }
  void pin(const std::string &label, T item) {
    pinned_.insert_or_assign(label, std::move(item));
  }

  T *pinned(const std::string &label) {
    auto found = pinned_.find(label);
    return found == pinned_.end() ? nullptr : &found->second;
  }

  template <class Action> void each(Action action) {
    for (T &item : items_)
      action(item);
  }

private:
  T fallback_;
  std::deque<T> items_;
  std::map<std::string, T> pinned_;
};

template class Shelf<int>;
template class Shelf<std::string>;

void double_all(Shelf<int> &shelf) {
  shelf.each([](int &item) { item *= 2; });
}
