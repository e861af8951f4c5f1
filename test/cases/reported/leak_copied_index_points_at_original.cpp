// A memberwise copy duplicates the list, but the copied index still holds the original's iterators.
#include <cstddef>
#include <iterator>
#include <list>
#include <map>
#include <string>

class [[conf::owner]] TabStrip {  // LEAK
public:
  void open(int id, const std::string& title) {
    if (by_id_.count(id))
      return;
    tabs_.push_back(Tab{title});
    by_id_[id] = std::prev(tabs_.end());
  }

  void rename(int id, const std::string& title) { by_id_.at(id)->title = title; }
  std::string leftmost_title() const { return tabs_.front().title; }
  std::size_t size() const { return tabs_.size(); }

private:
  struct [[conf::rep]] Tab {
    std::string title;
  };
  std::list<Tab> tabs_;
  std::map<int, std::list<Tab>::iterator> by_id_;  // LEAK
};
