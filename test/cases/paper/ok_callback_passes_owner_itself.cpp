// An owner hands itself to client code, which can call back in but can never
// make the count odd.
struct Steppable {
  virtual ~Steppable() = default;
  virtual void step() = 0;
};

struct Procedure {
  virtual ~Procedure() = default;
  virtual void run(Steppable &target) = 0;
};

class [[conf::owner]] CheckingCounter : public Steppable {
public:
  void step() override { count_ += 2; }
  int count() const { return count_; }
  bool staysEven(Procedure &procedure) {
    procedure.run(*this);
    return count_ % 2 == 0;
  }

private:
  int count_ = 0;
};

class [[conf::owner]] TrustingCounter : public Steppable {
public:
  void step() override { count_ += 2; }
  int count() const { return count_; }
  bool staysEven(Procedure &procedure) {
    procedure.run(*this);
    return true;
  }

private:
  int count_ = 0;
};
