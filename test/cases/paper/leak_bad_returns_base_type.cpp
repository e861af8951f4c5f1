// A public method returns the owner's flag object disguised as a common base class.
struct Object {
  virtual ~Object() = default;
};

class [[conf::rep]] Bool : public Object {
public:
  void set(bool value) { value_ = value; }
  bool get() const { return value_; }

private:
  bool value_ = false;
};

class [[conf::owner]] OBool : public Object {
public:
  OBool() : inverse_(new Bool) {}
  OBool(const OBool&) = delete;
  OBool& operator=(const OBool&) = delete;
  ~OBool() override { delete inverse_; }
  void set(bool value) { inverse_->set(!value); }
  bool get() const { return !inverse_->get(); }
  Object* identity() { return this; }
  Object* bad() { // LEAK
    return inverse_; // LEAK
  }

private:
  Bool* inverse_;
};
