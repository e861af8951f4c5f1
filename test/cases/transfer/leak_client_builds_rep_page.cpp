// Client code constructs a rep class inside make_unique to measure an empty page.
#include <cstddef>
#include <memory>
#include <vector>

class [[conf::rep]] HeapPage {
  std::vector<std::size_t> lengths_;

public:
  std::size_t freeBytes() const {
    std::size_t left = 8192;
    for (std::size_t length : lengths_)
      left -= length;
    return left;
  }
  void add(std::size_t length) { lengths_.push_back(length); }
};

class [[conf::owner]] HeapFile {
  std::vector<std::unique_ptr<HeapPage>> pages_;

public:
  void insert(std::size_t length) {
    if (pages_.empty() || pages_.back()->freeBytes() < length)
      pages_.push_back(std::make_unique<HeapPage>());
    pages_.back()->add(length);
  }
};

std::size_t estimatePages(std::size_t rows, std::size_t rowLength) {
  std::size_t room = std::make_unique<HeapPage>()->freeBytes(); // LEAK
  return rows / (room / rowLength) + 1;
}
