// Map node handles carry sessions to another table, and a refused node goes
// back.
#include <map>
#include <string>
#include <utility>
#include <vector>
class [[conf::owner]] SessionTable {
  struct [[conf::rep]] Session {
    std::string token;
    std::vector<int> streams;
  };
  std::map<unsigned, Session> sessions_;

public:
  void open(unsigned id, const std::string &token) {
    sessions_[id].token = token;
  }
  std::vector<int> streams(unsigned id) const {
    return sessions_.at(id).streams;
  }
  bool handOver(unsigned id, unsigned newId, SessionTable &target) {
    auto node = sessions_.extract(id);
    if (node.empty())
      return false;
    node.key() = newId;
    auto result = target.sessions_.insert(std::move(node));
    if (!result.inserted) {
      result.node.key() = id;
      sessions_.insert(std::move(result.node));
    }
    return result.inserted;
  }
  SessionTable splitAbove(unsigned id) {
    SessionTable upper;
    for (auto it = sessions_.upper_bound(id); it != sessions_.end();)
      upper.sessions_.insert(sessions_.extract(it++));
    return upper;
  }
  void absorb(SessionTable &other) { sessions_.merge(other.sessions_); }
};
