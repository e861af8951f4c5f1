// A public method returns the owner's flag object under its own type.
class [[conf::rep]] Bool {
public:
  void set(bool value) { value_ = value; }
  bool get() const { return value_; }

private:
  bool value_ = false;
};

class [[conf::owner]] OBool {
public:
  OBool() : inverse_(new Bool) {}
  OBool(const OBool&) = delete;
  OBool& operator=(const OBool&) = delete;
  ~OBool() { delete inverse_; }
  void set(bool value) { inverse_->set(!value); }
  bool get() const { return !inverse_->get(); }
  Bool* bad() { // LEAK
    return inverse_; // LEAK
  }

private:
  Bool* inverse_;
};
