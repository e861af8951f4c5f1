// Run queues hand work to one another by splice, node extraction and move.
#include <list>
#include <map>
#include <string>
#include <utility>

class [[conf::owner]] RunQueue {
public:
  void enqueue(int id, std::string label) {
    ready_.push_back(id);
    labels_.emplace(id, std::move(label));
  }
  bool stealOne(RunQueue &victim) {
    if (victim.ready_.empty())
      return false;
    ready_.splice(ready_.end(), victim.ready_, victim.ready_.begin());
    labels_.insert(victim.labels_.extract(ready_.back()));
    return true;
  }
  void absorb(RunQueue &&other) {
    ready_.splice(ready_.end(), other.ready_);
    labels_.merge(other.labels_);
  }
  RunQueue takeAll() {
    RunQueue q;
    q.ready_ = std::move(ready_);
    q.labels_.swap(labels_);
    ready_.clear();
    return q;
  }

private:
  std::list<int> ready_;
  std::map<int, std::string> labels_;
};
