// A widget hands out its client-marked data, string literals and static table
// entries chosen by rep.
#include <any>
#include <map>
#include <string>
#include <string_view>
#include <vector>

class [[conf::owner]] Download {
public:
  std::any &userData() { return user_; }
  std::map<std::string, std::string> &tags() { return tags_; }
  const std::string &tag(const std::string &k,
                         const std::string &fallback) const {
    auto it = tags_.find(k);
    return it == tags_.end() ? fallback : it->second;
  }
  std::string_view stateName() const {
    static constexpr const char *kNames[] = {"idle", "running", "done"};
    return kNames[state_];
  }
  const char *hint() const { return hint_; }
  void received(int n) {
    chunks_.push_back(n);
    state_ = n ? 1 : 2;
    hint_ = n ? "keep waiting" : "open the file";
  }

private:
  [[conf::client]] std::any user_;
  [[conf::client]] std::map<std::string, std::string> tags_;
  std::vector<int> chunks_;
  const char *hint_ = "not started";
  int state_ = 0;
};
