// A decoder takes a client's shared buffer as its marked rep while the client keeps its own handle.
#include <cstdint>
#include <memory>
#include <vector>

using Bytes = std::vector<std::uint8_t>;

class [[conf::owner]] RleDecoder {
public:
  RleDecoder() : window_(std::make_shared<Bytes>()) {}
  RleDecoder(const RleDecoder&) = delete;
  RleDecoder& operator=(const RleDecoder&) = delete;
  void feed(std::uint8_t count, std::uint8_t value) { window_->insert(window_->end(), count, value); }
  Bytes output() const { return *window_; }
  void useWindow(const std::shared_ptr<Bytes>& w) {
    window_ = w; // LEAK
  }

private:
  [[conf::rep]] std::shared_ptr<Bytes> window_;
};

std::size_t decodeOne() {
  auto scratch = std::make_shared<Bytes>();
  RleDecoder d;
  d.useWindow(scratch); // LEAK
  d.feed(3, 7);
  return scratch->size();
}
