// An owner keeps its flag in a separate heap object and only forwards values to
// and from it.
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
  OBool() = default;
  OBool(const OBool &) = delete;
  OBool &operator=(const OBool &) = delete;
  ~OBool() { delete flag_; }
  void init() {
    delete flag_;
    flag_ = new Bool;
    flag_->set(true);
  }
  void set(bool value) { flag_->set(value); }
  bool get() const { return flag_->get(); }

private:
  Bool *flag_ = nullptr;
};

std::string answer(const std::string &input) {
  OBool flag;
  flag.init();
  if (input.empty())
    flag.set(false);
  return flag.get() ? "true" : "false";
}
