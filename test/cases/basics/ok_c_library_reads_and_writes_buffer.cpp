// C library routines fill, sort, format and write an owned buffer without
// keeping a pointer to it.
#include <cstdio>
#include <cstdlib>
#include <cstring>

class [[conf::owner]] Readings {
public:
  Readings() = default;
  Readings(const Readings &) = delete;
  Readings &operator=(const Readings &) = delete;
  ~Readings() { std::free(values_); }
  void append(const int *values, std::size_t count) {
    void *grown = std::realloc(values_, (size_ + count) * sizeof(int));
    if (!grown)
      std::abort();
    values_ = static_cast<int *>(grown);
    std::memcpy(values_ + size_, values, count * sizeof(int));
    size_ += count;
  }
  void setUnit(const char *unit) {
    std::snprintf(unit_, sizeof unit_, "%s", unit);
  }
  void sort() { std::qsort(values_, size_, sizeof(int), compare); }
  void copyTo(int *out) const {
    std::memcpy(out, values_, size_ * sizeof(int));
  }
  int describe(char *out, std::size_t room) const {
    return std::snprintf(out, room, "%d %s", values_[0], unit_);
  }
  bool save(std::FILE *file) const {
    return std::fwrite(values_, sizeof(int), size_, file) == size_;
  }

private:
  static int compare(const void *left, const void *right) {
    int a = *static_cast<const int *>(left);
    int b = *static_cast<const int *>(right);
    return (a > b) - (a < b);
  }

  [[conf::rep]] int *values_ = nullptr;
  std::size_t size_ = 0;
  char unit_[8] = {};
};
