// An open-addressing word counter hands out the address of a slot's count through an out-parameter.
#include <functional>
#include <string>
#include <utility>
#include <vector>

class [[conf::owner]] WordCounts {
public:
  WordCounts() : slots_(16) {}
  void add(const std::string &word);
  long count(const std::string &word) const { return slots_[probe(word)].count; }
  bool lookup(const std::string &word, long **out);
  std::size_t size() const { return used_; }

private:
  struct Slot {
    std::string word;
    long count = 0;
  };
  std::size_t probe(const std::string &word) const;
  Slot &slotFor(const std::string &word) { return slots_[probe(word)]; }
  void grow();
  std::vector<Slot> slots_;
  std::size_t used_ = 0;
};

std::size_t WordCounts::probe(const std::string &word) const {
  std::size_t mask = slots_.size() - 1;
  std::size_t i = std::hash<std::string>{}(word) & mask;
  while (slots_[i].count && slots_[i].word != word) i = (i + 1) & mask;
  return i;
}

void WordCounts::grow() {
  std::vector<Slot> old(slots_.size() * 2);
  old.swap(slots_);
  for (Slot &s : old) {
    if (!s.count) continue;
    Slot &to = slotFor(s.word);
    to = std::move(s);
  }
}

void WordCounts::add(const std::string &word) {
  if (used_ * 2 >= slots_.size()) grow();
  Slot &s = slotFor(word);
  if (s.count++ == 0) { s.word = word; ++used_; }
}

bool WordCounts::lookup(const std::string &word, long **out) {
  Slot &s = slotFor(word);
  if (!s.count) return false;
  *out = &s.count; // LEAK
  return true;
}
