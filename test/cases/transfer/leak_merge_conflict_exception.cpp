// A failed merge throws an exception that points at a row of the destination.
#include <map>
#include <stdexcept>
#include <vector>

struct MergeConflict : std::runtime_error {
  MergeConflict(int key, std::vector<int> *existing)
      : std::runtime_error("duplicate key"), key(key), existing(existing) {}
  int key;
  std::vector<int> *existing;
};

class [[conf::owner]] PostingIndex {
  std::map<int, std::vector<int>> postings_;

public:
  void add(int term, int document) { postings_[term].push_back(document); }
  std::size_t frequency(int term) const {
    auto it = postings_.find(term);
    return it == postings_.end() ? 0 : it->second.size();
  }
  void merge(PostingIndex &other) {
    while (!other.postings_.empty()) {
      auto next = other.postings_.begin();
      auto clash = postings_.find(next->first);
      if (clash != postings_.end())
        throw MergeConflict(clash->first, &clash->second); // LEAK
      postings_.insert(other.postings_.extract(next));
    }
  }
};
