// An owner keeps the complement of its flag in a heap object that no client can
// see.
#include <memory>
#include <string>

class [[conf::rep]] Bool {
public:
  void set(bool value) { value_ = value; }
  bool get() const { return value_; }

private:
  bool value_ = false;
};

class [[conf::owner]] OBool {
public:
  void init() {
    inverse_ = std::make_unique<Bool>();
    inverse_->set(false);
  }
  void set(bool value) { inverse_->set(!value); }
  bool get() const { return !inverse_->get(); }

private:
  std::unique_ptr<Bool> inverse_;
};

std::string answer(const std::string &input) {
  OBool flag;
  flag.init();
  if (input.empty())
    flag.set(false);
  return flag.get() ? "true" : "false";
}
