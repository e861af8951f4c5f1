// A class with a destructor but no copy operations lets a copy share its raw buffer.
class [[conf::owner]] Matrix { // LEAK
public:
  explicit Matrix(int size) : size_(size), cells_(new int[size * size]()) {}
  ~Matrix() { delete[] cells_; }
  int get(int row, int column) const { return cells_[row * size_ + column]; }
  void set(int row, int column, int value) { cells_[row * size_ + column] = value; }
  int trace() const {
    int sum = 0;
    for (int i = 0; i < size_; ++i)
      sum += get(i, i);
    return sum;
  }

private:
  int size_;
  [[conf::rep]] int* cells_; // LEAK
};
