// A bitmap installs the words of a vector that the caller keeps as its own rep.
#include <cstddef>
#include <cstdint>
#include <vector>

class [[conf::owner]] BlockBitmap {
  [[conf::rep]] std::uint64_t *words_ = nullptr;
  std::size_t count_ = 0;

  void install(std::uint64_t *words, std::size_t count) {
    words_ = words; // LEAK
    count_ = count;
  }

public:
  BlockBitmap() = default;
  BlockBitmap(const BlockBitmap &) = delete;
  BlockBitmap &operator=(const BlockBitmap &) = delete;
  void load(std::vector<std::uint64_t> &image) {
    install(image.data(), image.size()); // LEAK
  }
  long allocate() {
    for (std::size_t i = 0; i < count_; ++i) {
      if (~words_[i] == 0)
        continue;
      int bit = __builtin_ctzll(~words_[i]);
      words_[i] |= std::uint64_t{1} << bit;
      return static_cast<long>(i * 64 + bit);
    }
    return -1;
  }
};
