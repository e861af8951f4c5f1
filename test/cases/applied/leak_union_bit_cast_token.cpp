// A token that looks like a number holds the address of a rep object.
//
// FLAGS: -std=c++20
#include <bit>
#include <cstdint>
#include <list>

union Token {
  std::uint64_t id;
  unsigned char bytes[8];
};

class [[conf::owner]] RequestTable {
  struct Request {
    int descriptor;
    long deadline;
  };

public:
  Token submit(int descriptor, long deadline) {
    Request &request = requests_.emplace_back(Request{descriptor, deadline});
    Token token{};
    token.id = std::bit_cast<std::uint64_t>(&request) | kPending;
    return token; // LEAK
  }

  std::size_t size() const { return requests_.size(); }

private:
  static constexpr std::uint64_t kPending = 1;
  std::list<Request> requests_;
};
