// A subject locks weak observers under a mutex and notifies them with copies
// and its own this.
#include <algorithm>
#include <memory>
#include <mutex>
#include <string>
#include <vector>

class Document;
struct Watcher {
  virtual ~Watcher() = default;
  virtual void changed(Document &doc, std::string title) = 0;
};

class [[conf::owner]] Document {
public:
  void watch(const std::shared_ptr<Watcher> &w) {
    std::lock_guard<std::mutex> g(mu_);
    watchers_.emplace_back(w);
  }
  std::vector<std::shared_ptr<Watcher>> live() {
    std::lock_guard<std::mutex> g(mu_);
    watchers_.erase(std::remove_if(watchers_.begin(), watchers_.end(),
                                   [](const auto &w) { return w.expired(); }),
                    watchers_.end());
    std::vector<std::shared_ptr<Watcher>> out;
    for (auto &w : watchers_)
      if (auto s = w.lock())
        out.push_back(std::move(s));
    return out;
  }
  void rename(const std::string &t) {
    title_ = t;
    for (auto &w : live())
      w->changed(*this, title_);
  }

private:
  std::mutex mu_;
  std::vector<std::weak_ptr<Watcher>> watchers_;
  std::string title_;
};
