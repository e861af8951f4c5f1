// A type-erased property getter wraps one member with std::ref.
#include <any>
#include <functional>
#include <string>
#include <vector>

class [[conf::owner]] Track {
  std::string title_;
  int seconds_ = 0;
  std::vector<std::string> tags_;

public:
  enum class Key { Title, Seconds, TagCount, Tags };
  Track(std::string t, int s) : title_(std::move(t)), seconds_(s) {}
  void tag(const std::string &t) { tags_.push_back(t); }
  std::any property(Key k) {
    switch (k) {
    case Key::Title:
      return title_;
    case Key::Seconds:
      return seconds_;
    case Key::TagCount:
      return tags_.size();
    case Key::Tags:
      return std::ref(tags_); // LEAK
    }
    return {};
  }
};

int length(Track &t) { return std::any_cast<int>(t.property(Track::Key::Seconds)); }
