// One alternative of a variant result is a pointer to the content of a private variant.
#include <cstddef>
#include <utility>
#include <variant>
#include <vector>

enum class Mismatch { not_a_list };

class [[conf::owner]] Property {
public:
  using List = std::vector<int>;

  void assign(int number) { value_ = number; }
  void assign(List list) { value_ = std::move(list); }
  bool is_list() const { return std::holds_alternative<List>(value_); }
  std::variant<int, List> value() const { return value_; }
  std::size_t length() const { return is_list() ? std::get<List>(value_).size() : 1; }

  std::variant<Mismatch, List*> as_list() {  // LEAK
    if (auto* list = std::get_if<List>(&value_))
      return list;  // LEAK
    return Mismatch::not_a_list;
  }

private:
  std::variant<int, List> value_;
};
