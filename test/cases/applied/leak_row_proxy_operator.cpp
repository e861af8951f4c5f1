// operator[] returns an unannotated row proxy with a pointer into the matrix.
#include <vector>

struct RowRef {
  double *first;
  int length;
  double &operator[](int c) const { return first[c]; }
};

class [[conf::owner]] Matrix {
  int rows_, cols_;
  std::vector<double> cells_;
  RowRef row(int r) { return {cells_.data() + r * cols_, cols_}; }

public:
  Matrix(int r, int c) : rows_(r), cols_(c), cells_(r * c) {}
  double operator()(int r, int c) const { return cells_[r * cols_ + c]; }
  Matrix &operator*=(double k) {
    for (int r = 0; r < rows_; ++r)
      for (int c = 0; c < cols_; ++c) row(r)[c] *= k;
    return *this;
  }
  friend Matrix operator*(Matrix m, double k) { return m *= k; }
  friend bool operator==(const Matrix &a, const Matrix &b) { return a.cells_ == b.cells_; }
  auto operator[](int r) {
    if (r < 0) r += rows_;
    return row(r); // LEAK
  }
  explicit operator bool() const { return !cells_.empty(); }
};
