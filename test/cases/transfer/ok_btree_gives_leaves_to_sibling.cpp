// A two-level B-tree splits leaves and hands a range of them to the next
// partition.
#include <algorithm>
#include <iterator>
#include <memory>
#include <vector>
class [[conf::owner]] Partition {
  struct [[conf::rep]] Leaf {
    std::vector<int> keys;
  };
  static constexpr std::size_t kOrder = 32;
  std::vector<std::unique_ptr<Leaf>> leaves_;

  void splitLeaf(std::size_t index) {
    std::vector<int> &keys = leaves_[index]->keys;
    auto right = std::make_unique<Leaf>();
    right->keys.assign(keys.begin() + kOrder / 2, keys.end());
    keys.resize(kOrder / 2);
    leaves_.insert(leaves_.begin() + index + 1, std::move(right));
  }

public:
  void insert(int key) {
    if (leaves_.empty())
      leaves_.push_back(std::make_unique<Leaf>());
    std::size_t i = 0;
    while (i + 1 < leaves_.size() && leaves_[i + 1]->keys.front() <= key)
      ++i;
    auto &keys = leaves_[i]->keys;
    keys.insert(std::lower_bound(keys.begin(), keys.end(), key), key);
    if (keys.size() == kOrder)
      splitLeaf(i);
  }
  void rebalance(Partition &right) {
    if (leaves_.size() <= right.leaves_.size())
      return;
    auto first = leaves_.end() - (leaves_.size() - right.leaves_.size()) / 2;
    right.leaves_.insert(right.leaves_.begin(), std::make_move_iterator(first),
                         std::make_move_iterator(leaves_.end()));
    leaves_.erase(first, leaves_.end());
  }
};
