// The aliasing constructor makes a shared_ptr that counts the owner but points at a private member.
#include <cstddef>
#include <memory>
#include <set>
#include <string>

class [[conf::owner]] ChatRoom : public std::enable_shared_from_this<ChatRoom> {
public:
  using Names = std::set<std::string>;

  bool join(const std::string& name) { return members_.size() < 2 && members_.insert(name).second; }
  void leave(const std::string& name) { members_.erase(name); }
  std::size_t head_count() const { return members_.size(); }
  std::shared_ptr<ChatRoom> keep_alive() { return shared_from_this(); }
  std::shared_ptr<Names> members_now() const { return std::make_shared<Names>(members_); }

  std::shared_ptr<Names> members() {  // LEAK
    return std::shared_ptr<Names>(shared_from_this(), &members_);  // LEAK
  }

private:
  Names members_;
};
