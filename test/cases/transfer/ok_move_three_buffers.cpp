// Move operations copy three buffers and a helper nulls them in the source.
#include <cstddef>

class [[conf::owner]] SparseMatrix {
  double *values_ = nullptr;
  int *columns_ = nullptr;
  int *rowStart_ = nullptr;
  std::size_t rows_ = 0;

  void forget() noexcept {
    values_ = nullptr;
    columns_ = rowStart_ = nullptr;
    rows_ = 0;
  }

public:
  SparseMatrix(std::size_t rows, std::size_t entries)
      : values_(new double[entries]()), columns_(new int[entries]()),
        rowStart_(new int[rows + 1]()), rows_(rows) {}
  SparseMatrix(SparseMatrix &&o) noexcept
      : values_(o.values_), columns_(o.columns_), rowStart_(o.rowStart_),
        rows_(o.rows_) {
    o.forget();
  }
  SparseMatrix &operator=(SparseMatrix &&o) noexcept {
    if (this != &o) {
      delete[] values_;
      delete[] columns_;
      delete[] rowStart_;
      values_ = o.values_;
      columns_ = o.columns_;
      rowStart_ = o.rowStart_;
      rows_ = o.rows_;
      o.forget();
    }
    return *this;
  }
  ~SparseMatrix() {
    delete[] values_;
    delete[] columns_;
    delete[] rowStart_;
  }
  std::size_t rows() const { return rows_; }
};
