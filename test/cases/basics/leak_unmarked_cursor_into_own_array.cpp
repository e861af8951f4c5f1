// One method aims an unmarked cursor at the owner's own array, and another returns the cursor.
class [[conf::owner]] Tape {
public:
  Tape() { rewind(); }
  Tape(const Tape&) = delete;
  Tape& operator=(const Tape&) = delete;
  void rewind() { head_ = cells_; }
  void advance() {
    if (head_ - cells_ < 7)
      ++head_;
  }
  char read() const { return *head_; }
  long position() const { return head_ - cells_; }
  char* head() { // LEAK
    return head_; // LEAK
  }

private:
  char cells_[8] = {};
  char* head_ = nullptr;
};
