// The rep class inherits a method that gives `this` to a client's visitor.
struct Element;

struct Visitor {
  virtual ~Visitor() = default;
  virtual void visit(Element* element) = 0;
};

struct Element {
  virtual ~Element() = default;
  void accept(Visitor& visitor) { // LEAK
    visitor.visit(this); // LEAK
  }
};

class [[conf::rep]] Bool : public Element { // LEAK
public:
  void set(bool value) { value_ = value; }
  bool get() const { return value_; }

private:
  bool value_ = false;
};

class [[conf::owner]] OBool {
public:
  OBool() : flag_(new Bool) {}
  OBool(const OBool&) = delete;
  OBool& operator=(const OBool&) = delete;
  ~OBool() { delete flag_; }
  void set(bool value) { flag_->set(value); }
  bool get() const { return flag_->get(); }
  void traverse(Visitor& visitor) {
    flag_->accept(visitor); // LEAK
  }

private:
  Bool* flag_;
};
