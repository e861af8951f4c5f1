// A memo table keeps weak pointers to results that belong to clients and sorts
// rep pointers only locally.
#include <algorithm>
#include <map>
#include <memory>
#include <string>
#include <vector>

struct Glyph {
  std::string name;
  int size;
};

class [[conf::owner]] GlyphCache {
  struct Entry {
    std::weak_ptr<Glyph> glyph;
    int uses = 0;
  };
  std::map<std::string, Entry> entries_;

public:
  std::shared_ptr<Glyph> get(const std::string &name, int size = 12) {
    auto it = entries_.try_emplace(name).first;
    ++it->second.uses;
    if (auto hit = it->second.glyph.lock())
      return hit;
    auto made = std::make_shared<Glyph>(Glyph{it->first, size});
    it->second.glyph = made;
    return made;
  }
  std::vector<std::pair<std::string, int>> ranking() const {
    std::vector<const std::pair<const std::string, Entry> *> rows;
    for (const auto &kv : entries_)
      rows.push_back(&kv);
    std::sort(rows.begin(), rows.end(),
              [](auto *a, auto *b) { return a->second.uses > b->second.uses; });
    std::vector<std::pair<std::string, int>> out;
    for (auto *r : rows)
      out.emplace_back(r->first, r->second.uses);
    return out;
  }
};
