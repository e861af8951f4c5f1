// A getter asks an unannotated member wrapper for its storage and passes the pointer on.
#include <cstddef>
#include <vector>

class ByteBlock {
public:
  explicit ByteBlock(std::size_t size) : bytes_(size) {}
  unsigned char* storage() { return bytes_.data(); }
  unsigned char at(std::size_t index) const { return bytes_.at(index); }
  std::size_t size() const { return bytes_.size(); }

private:
  std::vector<unsigned char> bytes_;
};

class [[conf::owner]] SeatMap {
public:
  explicit SeatMap(std::size_t seats) : taken_(seats) {}

  bool book(std::size_t seat) {
    if (is_taken(seat))
      return false;
    taken_.storage()[seat] = 1;
    return true;
  }

  bool is_taken(std::size_t seat) const { return taken_.at(seat) != 0; }
  ByteBlock snapshot() const { return taken_; }

  unsigned char* bytes() {  // LEAK
    return taken_.storage();  // LEAK
  }

private:
  ByteBlock taken_;
};
