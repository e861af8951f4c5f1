// Move assignment nulls two of the source's three arrays.
#include <utility>

class [[conf::owner]] Csr {
  double *values_;
  int *columns_;
  int *rows_;
  int nnz_;
  void destroy() {
    delete[] values_;
    delete[] columns_;
    delete[] rows_;
  }

public:
  Csr(int rows, int nnz)
      : values_(new double[nnz]()), columns_(new int[nnz]()), rows_(new int[rows + 1]()), nnz_(nnz) {}
  ~Csr() {
    delete[] values_;
    delete[] columns_;
    delete[] rows_;
  }
  Csr(Csr &&o) noexcept
      : values_(std::exchange(o.values_, nullptr)), columns_(std::exchange(o.columns_, nullptr)),
        rows_(std::exchange(o.rows_, nullptr)), nnz_(o.nnz_) {}
  Csr &operator=(Csr &&o) noexcept { // LEAK
    if (this == &o) return *this;
    destroy();
    values_ = o.values_;
    columns_ = o.columns_; // LEAK
    rows_ = o.rows_;
    nnz_ = o.nnz_;
    o.values_ = nullptr;
    o.rows_ = nullptr;
    return *this;
  }
  double value(int k) const { return values_[k]; }
};
