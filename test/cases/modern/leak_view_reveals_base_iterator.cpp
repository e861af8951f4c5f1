// An otherwise sound view has a base() method that returns the underlying vector iterator.
#include <algorithm>
#include <vector>

class [[conf::owner]] SortedIds {
  using Storage = std::vector<int>;

public:
  class [[conf::view]] Cursor {
  public:
    int operator*() const { return *at_; }
    bool operator!=(const Cursor& other) const { return at_ != other.at_; }

    Cursor& operator++() {
      ++at_;
      return *this;
    }

    Storage::iterator base() const {  // LEAK
      return at_;  // LEAK
    }

  private:
    friend class SortedIds;
    explicit Cursor(Storage::iterator at) : at_(at) {}
    Storage::iterator at_;
  };

  void add(int id) { ids_.insert(std::lower_bound(ids_.begin(), ids_.end(), id), id); }
  int smallest() const { return ids_.front(); }
  Cursor begin() { return Cursor(ids_.begin()); }
  Cursor end() { return Cursor(ids_.end()); }

private:
  Storage ids_;
};
