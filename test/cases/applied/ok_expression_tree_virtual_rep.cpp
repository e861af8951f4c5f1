// A calculator calls virtual methods of its own rep hierarchy and passes its
// variables to them.
#include <map>
#include <memory>
#include <string>
#include <vector>

class [[conf::owner]] Formula {
  using Env = std::map<std::string, double>;
  struct [[conf::rep]] Expr {
    virtual ~Expr() = default;
    virtual double eval(const Env &env) const = 0;
  };
  struct Var final : Expr {
    explicit Var(std::string n) : name(std::move(n)) {}
    double eval(const Env &env) const override { return env.at(name); }
    std::string name;
  };
  struct Sum final : Expr {
    Sum(std::unique_ptr<Expr> a, std::unique_ptr<Expr> b)
        : l(std::move(a)), r(std::move(b)) {}
    double eval(const Env &env) const override {
      return l->eval(env) + r->eval(env);
    }
    std::unique_ptr<Expr> l, r;
  };
  std::unique_ptr<Expr> pop() {
    auto e = std::move(stack_.back());
    stack_.pop_back();
    return e;
  }
  std::vector<std::unique_ptr<Expr>> stack_;
  Env env_;

public:
  void bind(const std::string &n, double v) { env_[n] = v; }
  void pushVar(const std::string &n) {
    stack_.push_back(std::make_unique<Var>(n));
  }
  void add() {
    auto b = pop(), a = pop();
    stack_.push_back(std::make_unique<Sum>(std::move(a), std::move(b)));
  }
  double value() const { return stack_.back()->eval(env_); }
};
