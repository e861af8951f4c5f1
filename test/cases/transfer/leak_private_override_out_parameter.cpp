// A private override, callable through the base class, writes a buffer address to its caller.
#include <cstddef>
#include <string>
#include <vector>

class OutputStream {
public:
  virtual ~OutputStream() = default;
  virtual bool next(void **data, std::size_t *size) = 0;
  virtual void backUp(std::size_t count) = 0;
};

class [[conf::owner]] BlockWriter : public OutputStream {
  std::vector<std::vector<char>> blocks_;

  bool next(void **data, std::size_t *size) override {
    std::vector<char> &block = blocks_.emplace_back(4096);
    *data = block.data(); // LEAK
    *size = block.size();
    return true;
  }
  void backUp(std::size_t count) override {
    blocks_.back().resize(blocks_.back().size() - count);
  }

public:
  std::string contents() const {
    std::string all;
    for (const auto &block : blocks_)
      all.append(block.begin(), block.end());
    return all;
  }
};
