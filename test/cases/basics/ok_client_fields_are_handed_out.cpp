// Members marked as the client's data are returned by reference and pointer
// while the rest stays hidden.
#include <memory>
#include <string>
#include <utility>
#include <vector>

struct Attachment {
  int priority = 0;
};

class [[conf::owner]] Connection {
public:
  void send(int byte) { outbox_.push_back(byte); }
  int pending() const { return static_cast<int>(outbox_.size()); }
  void attach(std::unique_ptr<Attachment> attachment) {
    attachment_ = std::move(attachment);
  }
  Attachment *attachment() { return attachment_.get(); }
  std::string &note() { return note_; }
  const std::string &note() const { return note_; }
  const char *noteText() const { return note_.c_str(); }

private:
  std::vector<int> outbox_;
  [[conf::client]] std::string note_;
  [[conf::client]] std::unique_ptr<Attachment> attachment_;
};
