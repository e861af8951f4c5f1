// An AST node passes its own name string by mutable reference to the client's virtual visitor.
#include <memory>
#include <string>
#include <vector>

struct Visitor {
  virtual ~Visitor() = default;
  virtual void number(double value) = 0;
  virtual void variable(std::string &name) = 0;
  virtual void binary(char op) = 0;
};

class [[conf::owner]] Formula {
  struct [[conf::rep]] Expr {
    virtual ~Expr() = default;
    virtual void accept(Visitor &v) = 0;
  };
  struct Number : Expr {
    double value;
    explicit Number(double d) : value(d) {}
    void accept(Visitor &v) override { v.number(value); }
  };
  struct Variable : Expr {
    std::string name;
    explicit Variable(const std::string &n) : name(n) {}
    void accept(Visitor &v) override { v.variable(name); } // LEAK
  };
  struct Binary : Expr {
    char op = '+';
    std::unique_ptr<Expr> lhs, rhs;
    void accept(Visitor &v) override {
      lhs->accept(v); // LEAK
      rhs->accept(v); // LEAK
      v.binary(op);
    }
  };
  std::unique_ptr<Expr> pop() {
    auto e = std::move(stack_.back());
    stack_.pop_back();
    return e;
  }
  std::vector<std::unique_ptr<Expr>> stack_;

public:
  void push(double d) { stack_.push_back(std::make_unique<Number>(d)); }
  void push(const std::string &n) { stack_.push_back(std::make_unique<Variable>(n)); }
  void apply(char op) {
    auto b = std::make_unique<Binary>();
    b->op = op;
    b->rhs = pop();
    b->lhs = pop();
    stack_.push_back(std::move(b));
  }
  void walk(Visitor &v) { stack_.back()->accept(v); } // LEAK
};
