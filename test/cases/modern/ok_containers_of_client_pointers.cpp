// Raw, shared and weak pointers to listeners are client pointers and may be
// read back out.
#include <algorithm>
#include <memory>
#include <utility>
#include <vector>

struct Listener {
  virtual ~Listener() = default;
  virtual void heard(int event) = 0;
};

class [[conf::owner]] Broadcaster {
public:
  void borrow(Listener *listener) { borrowed_.push_back(listener); }
  void share(std::shared_ptr<Listener> listener) {
    shared_.push_back(std::move(listener));
  }
  void watch(const std::shared_ptr<Listener> &listener) {
    watched_.emplace_back(listener);
  }

  void send(int event) {
    auto gone = [](const std::weak_ptr<Listener> &weak) {
      return weak.expired();
    };
    watched_.erase(std::remove_if(watched_.begin(), watched_.end(), gone),
                   watched_.end());
    for (Listener *listener : borrowed_)
      listener->heard(event);
    for (const auto &listener : shared_)
      listener->heard(event);
    for (const auto &weak : watched_)
      if (auto listener = weak.lock())
        listener->heard(event);
  }

  Listener &first_borrowed() const { return *borrowed_.front(); }
  std::vector<Listener *> all_borrowed() const { return borrowed_; }
  std::shared_ptr<Listener> last_shared() const { return shared_.back(); }
  std::weak_ptr<Listener> last_watched() const { return watched_.back(); }

private:
  std::vector<Listener *> borrowed_;
  std::vector<std::shared_ptr<Listener>> shared_;
  std::vector<std::weak_ptr<Listener>> watched_;
};
