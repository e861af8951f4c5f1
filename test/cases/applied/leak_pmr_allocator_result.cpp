// A polymorphic_allocator that points at the owner's private arena is returned to the caller.
#include <cstddef>
#include <memory_resource>
#include <numeric>
#include <vector>

namespace query {
class [[conf::owner]] Executor {
public:
  Executor() : arena_(4096), rowIds_(&arena_) {}
  Executor(const Executor&) = delete;
  Executor& operator=(const Executor&) = delete;

  void match(int id) { rowIds_.push_back(id); }

  long checksum() const { return std::accumulate(rowIds_.begin(), rowIds_.end(), 0L); }

  std::vector<int> results() const { return {rowIds_.begin(), rowIds_.end()}; }

  std::pmr::polymorphic_allocator<std::byte> scratch() {
    return std::pmr::polymorphic_allocator<std::byte>(&arena_); // LEAK
  }

private:
  std::pmr::monotonic_buffer_resource arena_;
  std::pmr::vector<int> rowIds_;
};
}  // namespace query

long runQuery() {
  query::Executor e;
  e.match(7);
  e.scratch();
  return e.checksum() + static_cast<long>(e.results().size());
}
