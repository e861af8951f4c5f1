// A static member caches a pointer into one object's array, where every other object can reach it.
class [[conf::owner]] Tally {
public:
  void vote(int choice) {
    ++counts_[choice];
    ++allVotes_;
    lastSlot_ = &counts_[choice]; // LEAK
  }
  void undo() {
    if (lastSlot_)
      --*lastSlot_;
    lastSlot_ = nullptr;
  }
  int count(int choice) const { return counts_[choice]; }
  static int allVotes() { return allVotes_; }

private:
  static inline int allVotes_ = 0;
  static inline int* lastSlot_ = nullptr; // LEAK
  int counts_[4] = {};
};
