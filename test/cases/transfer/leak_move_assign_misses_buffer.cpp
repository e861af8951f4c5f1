// Move assignment nulls two of the source's three buffers.
#include <cstddef>

class [[conf::owner]] Mesh {
  float *positions_;
  float *normals_;
  unsigned *indices_;

public:
  explicit Mesh(std::size_t n)
      : positions_(new float[3 * n]()), normals_(new float[3 * n]()),
        indices_(new unsigned[n]()) {}
  ~Mesh() {
    delete[] positions_;
    delete[] normals_;
    delete[] indices_;
  }
  Mesh &operator=(Mesh &&other) noexcept {
    if (this == &other)
      return *this;
    delete[] positions_;
    delete[] normals_;
    delete[] indices_;
    positions_ = other.positions_;
    normals_ = other.normals_; // LEAK
    indices_ = other.indices_;
    other.positions_ = nullptr;
    other.indices_ = nullptr;
    return *this;
  }
  float normal(std::size_t i) const { return normals_[i]; }
};
