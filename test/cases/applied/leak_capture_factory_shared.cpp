// A buffer lent by a client's pool becomes rep while the pool still holds it.
#include <memory>
#include <vector>

using Buffer = std::vector<char>;

class BufferPool {
public:
  std::shared_ptr<Buffer> lend() {
    all_.push_back(std::make_shared<Buffer>());
    return all_.back();
  }
  void wipe() {
    for (auto &buffer : all_)
      buffer->clear();
  }

private:
  std::vector<std::shared_ptr<Buffer>> all_;
};

class [[conf::owner]] Encoder {
public:
  Encoder() : output_(std::make_shared<Buffer>()) {}
  Encoder(const Encoder &) = delete;
  Encoder &operator=(const Encoder &) = delete;

  void restart(BufferPool &pool) {
    auto fresh = pool.lend();
    fresh->reserve(512);
    output_ = std::move(fresh); // LEAK
  }

  void put(char c) { output_->push_back(c); }

private:
  [[conf::rep]] std::shared_ptr<Buffer> output_;
};
