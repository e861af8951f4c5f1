// Getters hand out copies of values, the client's own objects and the owner
// itself.
#include <memory>
#include <string>
#include <utility>
#include <vector>

struct Worker {
  int jobsDone = 0;
};

class [[conf::owner]] Rota {
public:
  Rota &rename(const std::string &title) {
    title_ = title;
    return *this;
  }
  Rota *add(Worker &worker, int hours) {
    head_.reset(new Shift{&worker, hours, std::move(head_)});
    everyone_.push_back(&worker);
    return this;
  }
  std::string title() const { return title_; }
  const char *status() const { return head_ ? "staffed" : "empty"; }
  int latestHours() const { return head_->hours; }
  Worker *latest() { return head_ ? head_->worker : nullptr; }
  Worker &earliest() { return *everyone_.front(); }
  const Worker &at(unsigned index) const { return *everyone_.at(index); }
  std::vector<Worker *> everyone() const { return everyone_; }

private:
  struct [[conf::rep]] Shift {
    Worker *worker;
    int hours;
    std::unique_ptr<Shift> next;
  };

  std::string title_;
  std::unique_ptr<Shift> head_;
  std::vector<Worker *> everyone_;
};
