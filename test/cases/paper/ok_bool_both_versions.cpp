// Two interchangeable flags, one storing the value and one its complement, hand
// out only copies.
namespace direct {
class [[conf::owner]] Bool {
public:
  void set(bool value) { value_ = value; }
  bool get() const { return value_; }

private:
  bool value_ = false;
};
} // namespace direct

namespace complement {
class [[conf::owner]] Bool {
public:
  void set(bool value) { inverse_ = !value; }
  bool get() const { return !inverse_; }

private:
  bool inverse_ = true;
};
} // namespace complement

bool versionsAgree(bool input) {
  direct::Bool first;
  complement::Bool second;
  if (first.get() != second.get())
    return false;
  first.set(input);
  second.set(input);
  return first.get() == input && second.get() == input;
}
