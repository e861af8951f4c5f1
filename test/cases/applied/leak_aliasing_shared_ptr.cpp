// The aliasing shared_ptr constructor hands out a member along with the owner's lifetime.
#include <memory>
#include <string>
#include <vector>

struct Options {
  int retries = 3;
  std::string agent;
};

class [[conf::owner]] Client : public std::enable_shared_from_this<Client> {
  Options options_;
  std::vector<std::string> history_;
  explicit Client(Options o) : options_(std::move(o)) {}

public:
  static std::shared_ptr<Client> create(Options o = {}) {
    return std::shared_ptr<Client>(new Client(std::move(o)));
  }
  std::shared_ptr<std::vector<std::string>> history() const {
    return std::make_shared<std::vector<std::string>>(history_);
  }
  std::shared_ptr<Options> options() {
    auto self = shared_from_this();
    return {self, &options_}; // LEAK
  }
  auto recorder() {
    return [self = shared_from_this()](std::string s) { self->history_.push_back(std::move(s)); };
  }
};
