// A string pool allocates from its own arena and returns copies that live in
// the caller's memory resource.
#include <array>
#include <cstddef>
#include <memory_resource>
#include <string>
#include <string_view>
#include <vector>

class [[conf::owner]] StringPool {
public:
  StringPool() : arena_(seed_.data(), seed_.size()), strings_(&arena_) {}
  StringPool(const StringPool &) = delete;
  StringPool &operator=(const StringPool &) = delete;

  std::size_t intern(std::string_view s) {
    for (std::size_t i = 0; i < strings_.size(); ++i)
      if (std::string_view(strings_[i]) == s)
        return i;
    strings_.emplace_back(s);
    return strings_.size() - 1;
  }

  std::pmr::string spell(std::size_t id,
                         std::pmr::memory_resource *into) const {
    return std::pmr::string(strings_[id], into);
  }

  std::string plain(std::size_t id) const {
    return std::string(strings_[id].data(), strings_[id].size());
  }

private:
  std::array<std::byte, 2048> seed_;
  std::pmr::monotonic_buffer_resource arena_;
  std::pmr::vector<std::pmr::string> strings_;
};

std::size_t mangle() {
  StringPool pool;
  std::pmr::unsynchronized_pool_resource mine;
  auto id = pool.intern("main");
  return pool.spell(id, &mine).size() + pool.plain(id).size();
}
