// Page tables move slot by slot between directories, and each source slot is
// nulled.
#include <cstddef>
#include <cstdint>
class [[conf::owner]] PageDirectory {
  static constexpr std::size_t kSlots = 512;
  struct [[conf::rep]] Table {
    PageDirectory *directory;
    std::uint64_t entries[kSlots];
  };
  Table *tables_[kSlots] = {};

public:
  PageDirectory() = default;
  PageDirectory(const PageDirectory &) = delete;
  PageDirectory &operator=(const PageDirectory &) = delete;
  ~PageDirectory() {
    for (Table *table : tables_)
      delete table;
  }
  void map(std::size_t page, std::uint64_t frame) {
    Table *&table = tables_[page / kSlots];
    if (!table)
      table = new Table{this, {}};
    table->entries[page % kSlots] = frame;
  }
  std::uint64_t translate(std::size_t page) const {
    const Table *table = tables_[page / kSlots];
    return table ? table->entries[page % kSlots] : 0;
  }
  void moveRange(PageDirectory &target, std::size_t first,
                 std::size_t last) noexcept {
    if (&target == this)
      return;
    for (std::size_t i = first; i < last; ++i) {
      if (!tables_[i])
        continue;
      delete target.tables_[i];
      target.tables_[i] = tables_[i];
      target.tables_[i]->directory = &target;
      tables_[i] = nullptr;
    }
  }
};
