// A string arena makes the caller's own buffer its rep while the caller can still reach it.
#include <cstring>
#include <string>
#include <utility>

class [[conf::owner]] StringArena {
public:
  explicit StringArena(std::size_t n) : base_(new char[n]), capacity_(n) {}
  StringArena(const StringArena &) = delete;
  StringArena &operator=(const StringArena &) = delete;
  ~StringArena() { drop(); }

  std::size_t intern(const std::string &s);
  std::string get(std::size_t offset) const { return std::string(base_ + offset); }
  void useScratch(char *block, std::size_t n);

private:
  void drop() {
    if (heap_) delete[] base_;
  }
  void grow(std::size_t need);
  [[conf::rep]] char *base_;
  std::size_t capacity_;
  std::size_t used_ = 0;
  bool heap_ = true;
};

void StringArena::grow(std::size_t need) {
  char *bigger = new char[need * 2];
  std::memcpy(bigger, base_, used_);
  drop();
  base_ = bigger;
  capacity_ = need * 2;
  heap_ = true;
}

std::size_t StringArena::intern(const std::string &s) {
  std::size_t end = used_ + s.size() + 1;
  if (end > capacity_) grow(end);
  std::memcpy(base_ + used_, s.c_str(), s.size() + 1);
  return std::exchange(used_, end);
}

void StringArena::useScratch(char *block, std::size_t n) {
  drop();
  base_ = block; // LEAK
  capacity_ = n;
  used_ = 0;
  heap_ = false;
}
