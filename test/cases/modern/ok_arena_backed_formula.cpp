// A formula builds its terms in a private bump arena with placement new and
// names them by number.
#include <algorithm>
#include <cstddef>
#include <cstring>
#include <map>
#include <memory>
#include <new>
#include <string>
#include <utility>
#include <vector>

class [[conf::rep]] Arena {
public:
  Arena() = default;
  Arena(const Arena &) = delete;
  Arena &operator=(const Arena &) = delete;

  void *allocate(std::size_t bytes) {
    bytes = (bytes + kAlignment - 1) / kAlignment * kAlignment;
    if (bytes > remaining_)
      grow(bytes);
    void *result = cursor_;
    cursor_ += bytes;
    remaining_ -= bytes;
    return result;
  }

  const char *duplicate(const std::string &text) {
    char *copy = static_cast<char *>(allocate(text.size() + 1));
    std::memcpy(copy, text.c_str(), text.size() + 1);
    return copy;
  }

  void release() {
    blocks_.clear();
    cursor_ = nullptr;
    remaining_ = 0;
  }

  std::size_t block_count() const { return blocks_.size(); }

private:
  static constexpr std::size_t kAlignment = alignof(std::max_align_t);
  static constexpr std::size_t kBlockSize = 128;

  void grow(std::size_t at_least) {
    remaining_ = std::max(at_least, kBlockSize);
    blocks_.push_back(std::make_unique<std::byte[]>(remaining_));
    cursor_ = blocks_.back().get();
  }

  std::vector<std::unique_ptr<std::byte[]>> blocks_;
  [[conf::rep]] std::byte *cursor_ = nullptr;
  std::size_t remaining_ = 0;
};

class [[conf::owner]] Formula {
public:
  using Id = std::size_t;
  using Bindings = std::map<std::string, long>;

  Formula() = default;
  Formula(const Formula &) = delete;
  Formula &operator=(const Formula &) = delete;

  Id constant(long number) {
    make('#')->number = number;
    return terms_.size() - 1;
  }

  Id variable(const std::string &name) {
    Term *term = make('$');
    term->name = arena_.duplicate(name);
    return terms_.size() - 1;
  }

  Id sum(Id left, Id right) { return combine('+', left, right); }
  Id product(Id left, Id right) { return combine('*', left, right); }
  long evaluate(Id id, const Bindings &bindings) const {
    return value_of(*terms_.at(id), bindings);
  }
  std::string print(Id id) const { return text_of(*terms_.at(id)); }
  std::size_t blocks_in_use() const { return arena_.block_count(); }

  void clear() {
    terms_.clear();
    arena_.release();
  }

private:
  struct [[conf::rep]] Term {
    char kind;
    long number = 0;
    [[conf::rep]] const char *name = nullptr;
    const Term *left = nullptr;
    const Term *right = nullptr;
  };

  Term *make(char kind) {
    Term *term = new (arena_.allocate(sizeof(Term))) Term{kind};
    terms_.push_back(term);
    return term;
  }

  Id combine(char kind, Id left, Id right) {
    const Term *first = terms_.at(left);
    const Term *second = terms_.at(right);
    Term *term = make(kind);
    term->left = first;
    term->right = second;
    return terms_.size() - 1;
  }

  static long value_of(const Term &term, const Bindings &bindings) {
    switch (term.kind) {
    case '#':
      return term.number;
    case '$':
      return bindings.at(term.name);
    case '+':
      return value_of(*term.left, bindings) + value_of(*term.right, bindings);
    default:
      return value_of(*term.left, bindings) * value_of(*term.right, bindings);
    }
  }

  static std::string text_of(const Term &term) {
    if (term.kind == '#')
      return std::to_string(term.number);
    if (term.kind == '$')
      return term.name;
    return "(" + text_of(*term.left) + term.kind + text_of(*term.right) + ")";
  }

  Arena arena_;
  std::vector<Term *> terms_;
};
