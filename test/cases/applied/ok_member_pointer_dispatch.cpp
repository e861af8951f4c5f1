// An interpreter passes rep to its own private handlers through a constant
// table of member function pointers.
#include <cstdint>
#include <functional>
#include <vector>

class [[conf::owner]] Vm {
public:
  struct Counters {
    unsigned pushes = 0, adds = 0;
  };

  void step(std::uint8_t op, int arg) {
    using Handler = void (Vm::*)(Frame &, int);
    static constexpr Handler kTable[] = {&Vm::opPush, &Vm::opAdd};
    (this->*kTable[op & 1])(frame_, arg);
  }

  void pushTwice(int v) {
    std::invoke(&Vm::opPush, this, frame_, v);
    std::mem_fn (&Vm::opPush)(*this, frame_, v);
  }

  unsigned counter(unsigned Counters::*which) const { return counters_.*which; }
  int top() const { return frame_.stack.back(); }

private:
  struct Frame {
    std::vector<int> stack;
  };
  void opPush(Frame &f, int v) {
    f.stack.push_back(v);
    ++counters_.pushes;
  }
  void opAdd(Frame &f, int v) {
    f.stack.back() += v;
    ++counters_.adds;
  }
  Frame frame_;
  Counters counters_;
};

int evaluate() {
  Vm vm;
  vm.pushTwice(2);
  vm.step(1, 3);
  return vm.top() + int(vm.counter(&Vm::Counters::adds));
}
