// An owner passes its flag object to an inherited method, and the base class publishes it.
struct Object {
  virtual ~Object() = default;
};

struct Journal {
  Object* lastChanged = nullptr;
  int changes = 0;
};

class Journaled {
public:
  explicit Journaled(Journal& journal) : journal_(journal) {}
  int changes() const { return journal_.changes; }
  void recordChange(Object* changed) { // LEAK
    ++journal_.changes;
    journal_.lastChanged = changed; // LEAK
  }

private:
  Journal& journal_;
};

class [[conf::rep]] Bool : public Object {
public:
  void set(bool value) { value_ = value; }
  bool get() const { return value_; }

private:
  bool value_ = false;
};

class [[conf::owner]] OBool : public Journaled { // LEAK
public:
  explicit OBool(Journal& journal) : Journaled(journal), flag_(new Bool) {}
  OBool(const OBool&) = delete;
  OBool& operator=(const OBool&) = delete;
  ~OBool() { delete flag_; }
  bool get() const { return flag_->get(); }
  void set(bool value) {
    flag_->set(value);
    recordChange(flag_); // LEAK
  }

private:
  Bool* flag_;
};
