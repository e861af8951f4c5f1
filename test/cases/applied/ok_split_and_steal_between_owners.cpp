// Work is split, stolen and merged between owners by splice, node handles and
// moved unique_ptrs.
#include <deque>
#include <iterator>
#include <list>
#include <map>
#include <memory>
#include <string>

class [[conf::owner]] Worker {
  struct [[conf::rep]] Task {
    int id = 0;
  };
  std::deque<std::unique_ptr<Task>> ready_;
  std::list<std::string> log_;
  std::map<int, std::string> labels_;

public:
  void spawn(int id) {
    ready_.push_back(std::make_unique<Task>());
    ready_.back()->id = id;
  }
  bool stealFrom(Worker &victim) {
    if (victim.ready_.empty())
      return false;
    auto task = std::move(victim.ready_.front());
    victim.ready_.pop_front();
    if (auto label = victim.labels_.extract(task->id))
      labels_.insert(std::move(label));
    ready_.push_back(std::move(task));
    return true;
  }
  void merge(Worker &&o) {
    std::move(o.ready_.begin(), o.ready_.end(), std::back_inserter(ready_));
    o.ready_.clear();
    log_.splice(log_.end(), o.log_);
    labels_.merge(o.labels_);
  }
  std::unique_ptr<Worker> splitLog(int keep) {
    auto rest = std::make_unique<Worker>();
    rest->log_.splice(rest->log_.end(), log_, std::next(log_.begin(), keep),
                      log_.end());
    return rest;
  }
};
