// A constructor makes the caller's array its private storage, though the caller still has it.
class [[conf::owner]] Ring {
public:
  Ring(int* storage, int capacity) // LEAK
      : slots_(storage), capacity_(capacity) {} // LEAK
  Ring(const Ring&) = delete;
  Ring& operator=(const Ring&) = delete;
  bool push(int value) {
    if (size_ == capacity_)
      return false;
    slots_[(start_ + size_++) % capacity_] = value;
    return true;
  }
  int pop() {
    int value = slots_[start_];
    start_ = (start_ + 1) % capacity_;
    --size_;
    return value;
  }

private:
  [[conf::rep]] int* slots_;
  int capacity_;
  int start_ = 0;
  int size_ = 0;
};
