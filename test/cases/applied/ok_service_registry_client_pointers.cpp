// A registry returns client pointers read out of its private maps, singly and
// in bulk.
#include <map>
#include <memory>
#include <string>
#include <utility>
#include <vector>

struct Plugin {
  virtual ~Plugin() = default;
  virtual void activate(int priority) = 0;
};

class [[conf::owner]] PluginRegistry {
public:
  void add(const std::string &name, std::shared_ptr<Plugin> p, int priority) {
    slots_[name] = Slot{std::move(p), priority};
  }
  Plugin *find(const std::string &name) const {
    const Slot *s = slot(name);
    return s ? s->plugin.get() : fallback_;
  }
  Plugin *setFallback(Plugin *p) { return std::exchange(fallback_, p); }
  std::vector<std::pair<std::string, Plugin *>> list() const {
    std::vector<std::pair<std::string, Plugin *>> out;
    for (const auto &[name, s] : slots_)
      out.emplace_back(name, s.plugin.get());
    return out;
  }
  void activateAll() {
    for (auto &kv : slots_)
      kv.second.plugin->activate(kv.second.priority);
  }

private:
  struct Slot {
    std::shared_ptr<Plugin> plugin;
    int priority = 0;
  };
  const Slot *slot(const std::string &name) const {
    auto it = slots_.find(name);
    return it == slots_.end() ? nullptr : &it->second;
  }
  std::map<std::string, Slot> slots_;
  Plugin *fallback_ = nullptr;
};
