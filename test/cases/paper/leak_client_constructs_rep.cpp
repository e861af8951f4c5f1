// Client code constructs an object of the rep class, which two owners can then both reach.
#include <vector>

struct Observer {
  virtual ~Observer() = default;
  virtual void notify() = 0;
};

class [[conf::rep]] Tally : public Observer {
public:
  void notify() override { ++count_; }
  int count() const { return count_; }

private:
  int count_ = 0;
};

class [[conf::owner]] Observable {
public:
  void add(Observer* observer) { observers_.push_back(observer); }
  void notifyAll() {
    rounds_.notify();
    for (Observer* observer : observers_)
      observer->notify();
  }
  int rounds() const { return rounds_.count(); }

private:
  Tally rounds_;
  std::vector<Observer*> observers_;
};

Observer* makeAuditor() {
  return new Tally; // LEAK
}
