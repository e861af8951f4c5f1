// Comparison, printing and swapping read or exchange the insides of two owners
// without sharing them.
#include <algorithm>
#include <ostream>
#include <sstream>
#include <utility>

class [[conf::owner]] Digits {
public:
  explicit Digits(int size) : size_(size), digits_(new int[size]()) {}
  Digits(const Digits &) = delete;
  Digits &operator=(const Digits &) = delete;
  ~Digits() { delete[] digits_; }
  void set(int index, int digit) { digits_[index] = digit; }
  bool operator==(const Digits &other) const {
    if (digits_ == other.digits_)
      return true;
    return size_ == other.size_ &&
           std::equal(digits_, digits_ + size_, other.digits_);
  }
  friend void swap(Digits &left, Digits &right) {
    std::swap(left.size_, right.size_);
    std::swap(left.digits_, right.digits_);
  }
  friend bool operator<(const Digits &left, const Digits &right);
  friend std::ostream &operator<<(std::ostream &out, const Digits &number);

private:
  int size_;
  [[conf::rep]] int *digits_;
};

bool operator<(const Digits &left, const Digits &right) {
  const int *mine = left.digits_;
  const int *theirs = right.digits_;
  return std::lexicographical_compare(mine, mine + left.size_, theirs,
                                      theirs + right.size_);
}

std::ostream &operator<<(std::ostream &out, const Digits &number) {
  for (int i = 0; i < number.size_; ++i)
    out << number.digits_[i];
  return out;
}
