// qsort is given the client's comparator, which it calls with pointers into a private array.
#include <cstddef>
#include <cstdlib>

class [[conf::owner]] Scores {
public:
  using Comparator = int (*)(const void*, const void*);

  void add(int score) {
    if (size_ < 8)
      scores_[size_++] = score;
  }
  void fill(int score) {
    for (int& slot : scores_)
      slot = score;
  }
  int at(int index) const { return scores_[index]; }
  void sort(Comparator compare) {
    std::qsort(scores_, size_, sizeof(int), compare); // LEAK
  }

private:
  int scores_[8] = {};
  std::size_t size_ = 0;
};
