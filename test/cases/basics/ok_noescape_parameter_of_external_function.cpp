// Rep goes to functions without a visible body only through noescape parameters
// or as a plain member.
#include <string>

struct [[conf::rep]] Header {
  int length = 0;
};

int headerCost([[clang::noescape]] const Header *header);
int checksum([[clang::noescape]] const char *bytes, int length);
int routeCost(const std::string &route);

class [[conf::owner]] Packet {
public:
  explicit Packet(const std::string &route)
      : route_(route), body_(new char[64]) {}
  Packet(const Packet &) = delete;
  Packet &operator=(const Packet &) = delete;
  ~Packet() { delete[] body_; }
  void put(char byte) {
    if (header_.length < 64)
      body_[header_.length++] = byte;
  }
  int cost() const { return headerCost(&header_) + routeCost(route_); }
  int digest() const { return checksum(body_, header_.length); }

private:
  Header header_;
  std::string route_;
  [[conf::rep]] char *body_;
};
