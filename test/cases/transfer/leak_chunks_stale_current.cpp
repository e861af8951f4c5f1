// The chunks move to another buffer while the source still writes to the last.
#include <memory>
#include <string>
#include <vector>

class [[conf::owner]] TraceBuffer {
  struct [[conf::rep]] Chunk {
    std::string text;
  };
  std::vector<std::unique_ptr<Chunk>> chunks_;
  Chunk *current_ = nullptr;

public:
  TraceBuffer() = default;
  TraceBuffer(const TraceBuffer &) = delete;
  TraceBuffer &operator=(const TraceBuffer &) = delete;
  void write(const std::string &line) {
    if (!current_ || current_->text.size() > 4096) {
      chunks_.push_back(std::make_unique<Chunk>());
      current_ = chunks_.back().get();
    }
    current_->text += line;
  }
  void flushTo(TraceBuffer &sink) {
    if (this == &sink)
      return;
    for (auto &chunk : chunks_)
      sink.chunks_.push_back(std::move(chunk)); // LEAK
    chunks_.clear();
  }
};
