// A stack machine passes its stack to callables that can only be its own code.
#include <cstddef>
#include <vector>

class [[conf::owner]] StackMachine {
public:
  void push(long v) { stack_.push_back(v); }
  void step(unsigned op) {
    using Handler = void (StackMachine::*)(std::vector<long> &);
    static constexpr Handler kOps[] = {&StackMachine::dup, &StackMachine::drop};
    (this->*kOps[op % 2])(stack_);
  }
  void add() {
    binary([](long &a, const long &b) { a += b; });
  }
  void mul() {
    binary([](long &a, const long &b) { a *= b; });
  }
  long top() const { return stack_.back(); }

private:
  template <class Op> void binary(Op op) {
    const std::size_t n = stack_.size();
    op(stack_[n - 2], stack_[n - 1]);
    stack_.pop_back();
  }
  void dup(std::vector<long> &s) {
    s.push_back(s.back());
    ++steps_;
  }
  void drop(std::vector<long> &s) {
    s.pop_back();
    ++steps_;
  }
  std::vector<long> stack_;
  long steps_ = 0;
};
