// An owner's override passes its flag object up to the base version, which gives it to a client.
struct Object {
  virtual ~Object() = default;
};

struct Inspector {
  virtual ~Inspector() = default;
  virtual void inspect(Object* detail) = 0;
};

struct Component {
  virtual ~Component() = default;
  virtual void report(Inspector* inspector, Object* detail) { // LEAK
    inspector->inspect(detail); // LEAK
  }
};

class [[conf::rep]] Bool : public Object {
public:
  void set(bool value) { value_ = value; }
  bool get() const { return value_; }

private:
  bool value_ = false;
};

class [[conf::owner]] OBool : public Component { // LEAK
public:
  OBool() : flag_(new Bool) {}
  OBool(const OBool&) = delete;
  OBool& operator=(const OBool&) = delete;
  ~OBool() override { delete flag_; }
  void set(bool value) { flag_->set(value); }
  bool get() const { return flag_->get(); }
  void report(Inspector* inspector, Object* detail) override {
    if (detail)
      Component::report(inspector, detail);
    else
      Component::report(inspector, flag_); // LEAK
  }

private:
  Bool* flag_;
};
