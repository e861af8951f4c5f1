// The owner registers its own this as a C cookie and returns closures that
// capture only this or copies.
#include <functional>
#include <string>
#include <vector>

extern "C" void bus_subscribe(void (*fn)(void *, const char *), void *cookie);
extern "C" void bus_unsubscribe(void *cookie);

class [[conf::owner]] Recorder {
  std::vector<std::string> lines_;
  static void onLine(void *cookie, const char *text) {
    static_cast<Recorder *>(cookie)->lines_.emplace_back(text);
  }

public:
  Recorder() { bus_subscribe(&Recorder::onLine, this); }
  ~Recorder() { bus_unsubscribe(this); }
  Recorder(const Recorder &) = delete;
  Recorder &operator=(const Recorder &) = delete;
  void clear() { lines_.clear(); }
  std::function<void()> clearer() { return std::bind(&Recorder::clear, this); }
  std::function<std::string(std::size_t)> live() const {
    return [=](std::size_t i) { return lines_.at(i); };
  }
  std::function<std::size_t()> frozen() const {
    const auto &all = lines_;
    return [all] { return all.size(); };
  }
  auto curried() const {
    return
        [this](std::size_t i) { return [text = lines_[i]] { return text; }; };
  }
};
