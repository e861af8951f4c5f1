// Spans and string views over the rep stay inside, and those returned cover the
// caller's data or literals.
//
// FLAGS: -std=c++20
#include <algorithm>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

class [[conf::owner]] Mailbox {
public:
  explicit Mailbox(std::string_view prefix) : prefix_(prefix) {}

  void write(std::span<const char> bytes) {
    pending_.insert(pending_.end(), bytes.begin(), bytes.end());
  }

  std::span<char> read(std::span<char> out) {
    std::span<const char> available = unread();
    std::size_t count = std::min(out.size(), available.size());
    std::copy_n(available.begin(), count, out.begin());
    consumed_ += count;
    return out.first(count);
  }

  std::string_view strip_prefix(std::string_view address) const {
    std::string_view prefix = prefix_;
    if (address.starts_with(prefix))
      address.remove_prefix(prefix.size());
    return address;
  }

  std::string_view state() const {
    return unread().empty() ? "drained" : "waiting";
  }

private:
  std::span<const char> unread() const {
    return std::span<const char>(pending_).subspan(consumed_);
  }

  std::string prefix_;
  std::vector<char> pending_;
  std::size_t consumed_ = 0;
};
