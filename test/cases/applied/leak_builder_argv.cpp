// A command builder's product has its own strings but an argv that points into the builder's.
#include <string>
#include <vector>

struct Command {
  std::string program;
  std::vector<char *> argv;
  int timeout = 0;
};

class [[conf::owner]] CommandBuilder {
  std::string program_;
  std::vector<std::string> args_;
  int timeout_ = 30;

public:
  explicit CommandBuilder(std::string p) : program_(std::move(p)) {}
  CommandBuilder &arg(std::string a) {
    args_.push_back(std::move(a));
    return *this;
  }
  CommandBuilder &timeout(int s) {
    timeout_ = s;
    return *this;
  }
  Command build() {
    Command c;
    c.program = program_;
    c.timeout = timeout_;
    for (auto &a : args_) c.argv.push_back(&a[0]); // LEAK
    c.argv.push_back(nullptr);
    return c; // LEAK
  }
};
