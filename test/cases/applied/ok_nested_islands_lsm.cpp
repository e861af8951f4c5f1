// A store holds levels that are both owner and rep, and compaction splices rep
// from one inner island to another.
#include <list>
#include <memory>
#include <optional>
#include <string>
#include <vector>

class [[conf::owner]] [[conf::rep]] Level {
public:
  void add(long key, const std::string &value) {
    runs_.push_front({key, value});
  }
  void absorb(Level &upper) { runs_.splice(runs_.begin(), upper.runs_); }
  std::size_t size() const { return runs_.size(); }

  std::optional<std::string> find(long key) const {
    for (const Run &r : runs_)
      if (r.key == key)
        return r.value;
    return std::nullopt;
  }

private:
  struct Run {
    long key;
    std::string value;
  };
  std::list<Run> runs_;
};

class [[conf::owner]] Store {
public:
  Store() {
    for (int i = 0; i < 3; ++i)
      levels_.push_back(std::make_unique<Level>());
  }

  void put(long key, const std::string &value) {
    levels_.front()->add(key, value);
    for (std::size_t i = 0; i + 1 < levels_.size(); ++i)
      if (levels_[i]->size() > (4u << i))
        levels_[i + 1]->absorb(*levels_[i]);
  }

  std::optional<std::string> get(long key) const {
    for (const auto &level : levels_)
      if (auto hit = level->find(key))
        return hit;
    return std::nullopt;
  }

private:
  std::vector<std::unique_ptr<Level>> levels_;
};

bool roundTrip() {
  Store s;
  s.put(1, "one");
  return s.get(1).has_value();
}
