// An exception that points at rep is caught inside the same method, and only
// copied text is thrown to the caller.
#include <stdexcept>
#include <string>
#include <vector>

struct ConstraintError : std::runtime_error {
  ConstraintError(const char *what, std::string row)
      : std::runtime_error(what), rowName(std::move(row)) {}
  std::string rowName;
};

class [[conf::owner]] Transaction {
  struct Write {
    std::string row;
    int value;
  };
  struct Conflict {
    const Write *at;
  };

public:
  void write(const std::string &row, int value) {
    writes_.push_back({row, value});
  }

  void commit() {
    try {
      for (const Write &w : writes_)
        if (w.value < 0)
          throw Conflict{&w};
    } catch (const Conflict &c) {
      lastError_ = "negative balance in " + c.at->row;
      throw ConstraintError(lastError_.c_str(), c.at->row);
    }
    writes_.clear();
  }

private:
  std::vector<Write> writes_;
  std::string lastError_;
};

std::string transfer() {
  Transaction t;
  t.write("alice", -5);
  try {
    t.commit();
  } catch (const ConstraintError &e) {
    return e.rowName;
  }
  return {};
}
