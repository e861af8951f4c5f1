// Map nodes move by extract and merge, and a refused node goes back.
#include <map>
#include <string>
#include <utility>
#include <vector>

class [[conf::owner]] SessionTable {
  struct Session {
    std::vector<std::string> events;
  };
  std::map<int, Session> sessions_;

public:
  void log(int id, std::string event) {
    sessions_[id].events.push_back(std::move(event));
  }
  bool transfer(int id, int newId, SessionTable &to) {
    auto node = sessions_.extract(id);
    if (node.empty())
      return false;
    node.key() = newId;
    auto result = to.sessions_.insert(std::move(node));
    if (!result.inserted) {
      result.node.key() = id;
      sessions_.insert(std::move(result.node));
    }
    return result.inserted;
  }
  SessionTable splitFrom(int id) {
    SessionTable upper;
    for (auto it = sessions_.lower_bound(id); it != sessions_.end();)
      upper.sessions_.insert(sessions_.extract(it++));
    return upper;
  }
  void absorb(SessionTable &other) { sessions_.merge(other.sessions_); }
};
