// A parser builds an AST and evaluates it with a visitor that is itself rep.
#include <memory>
#include <stdexcept>
#include <string>

class [[conf::owner]] Expression {
  struct Digit;
  struct Sum;
  struct [[conf::rep]] Visitor {
    virtual ~Visitor() = default;
    virtual void visit(const Digit &) = 0;
    virtual void visit(const Sum &) = 0;
  };
  struct [[conf::rep]] Node {
    virtual ~Node() = default;
    virtual void accept(Visitor &v) const = 0;
  };
  struct Digit : Node {
    int value = 0;
    void accept(Visitor &v) const override { v.visit(*this); }
  };
  struct Sum : Node {
    std::unique_ptr<Node> lhs, rhs;
    void accept(Visitor &v) const override { v.visit(*this); }
  };
  struct Evaluator : Visitor {
    int total = 0;
    void visit(const Digit &d) override { total += d.value; }
    void visit(const Sum &s) override {
      s.lhs->accept(*this);
      s.rhs->accept(*this);
    }
  };
  std::unique_ptr<Node> digit() {
    if (*cursor_ < '0' || *cursor_ > '9')
      throw std::invalid_argument("bad input: " + source_);
    auto d = std::make_unique<Digit>();
    d->value = *cursor_++ - '0';
    return d;
  }
  std::unique_ptr<Node> sum() {
    auto left = digit();
    if (*cursor_ != '+')
      return left;
    ++cursor_;
    auto s = std::make_unique<Sum>();
    s->lhs = std::move(left);
    s->rhs = sum();
    return s;
  }
  std::string source_;
  const char *cursor_;
  std::unique_ptr<Node> root_;

public:
  explicit Expression(std::string text)
      : source_(std::move(text)), cursor_(source_.c_str()) {
    root_ = sum();
  }
  Expression(const Expression &) = delete;
  Expression &operator=(const Expression &) = delete;
  std::size_t consumed() const { return cursor_ - source_.c_str(); }
  int evaluate() const {
    Evaluator e;
    root_->accept(e);
    return e.total;
  }
};
