// A singleton owner publishes its own this and runs the client's factories out
// of its table.
#include <functional>
#include <map>
#include <memory>
#include <string>
#include <vector>

struct Codec {
  virtual ~Codec() = default;
};

class [[conf::owner]] Codecs {
  using Factory = std::function<std::unique_ptr<Codec>(std::string)>;
  std::map<std::string, Factory> factories_;
  static inline Codecs *current_ = nullptr;
  Codecs() { current_ = this; }

public:
  Codecs(const Codecs &) = delete;
  static Codecs &instance() {
    static Codecs *const one = new Codecs;
    return *one;
  }
  static Codecs *ifCreated() { return current_; }
  static void add(std::string name, Factory f) {
    instance().factories_[name] = std::move(f);
  }
  static std::unique_ptr<Codec> make(const std::string &name) {
    auto &table = instance().factories_;
    auto it = table.find(name);
    return it == table.end() ? nullptr : it->second(it->first);
  }
  Factory factory(const std::string &name) const { return factories_.at(name); }
};
