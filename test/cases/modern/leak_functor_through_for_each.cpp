// A functor chosen by the client is run by std::for_each on the private strings themselves.
#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

class [[conf::owner]] WordList {
public:
  void add(const std::string& word) {
    words_.insert(std::lower_bound(words_.begin(), words_.end(), word), word);
  }

  bool contains(const std::string& word) const {
    return std::binary_search(words_.begin(), words_.end(), word);
  }

  template <class Visitor>
  void each(Visitor visitor) {  // LEAK
    std::for_each(words_.begin(), words_.end(), visitor);  // LEAK
  }

  std::size_t size() const { return words_.size(); }

private:
  std::vector<std::string> words_;
};

struct Bookmark {
  void operator()(std::string& word) const;
  std::string** place;
};

template void WordList::each<Bookmark>(Bookmark);
