// Standard algorithms run the owner's own lambdas over its rep and only values
// come out.
#include <algorithm>
#include <iterator>
#include <memory>
#include <numeric>
#include <string>
#include <utility>
#include <vector>

class [[conf::owner]] Agenda {
public:
  void add(std::string title, int minutes) {
    tasks_.push_back(std::make_unique<Task>(std::move(title), minutes));
    auto shorter = [](const auto &a, const auto &b) {
      return a->minutes < b->minutes;
    };
    std::stable_sort(tasks_.begin(), tasks_.end(), shorter);
  }

  void drop_longer_than(int limit) {
    auto too_long = [limit](const auto &task) { return task->minutes > limit; };
    tasks_.erase(std::remove_if(tasks_.begin(), tasks_.end(), too_long),
                 tasks_.end());
  }

  int minutes_for(const std::string &title) const {
    auto named = [&](const auto &task) { return task->title == title; };
    auto found = std::find_if(tasks_.begin(), tasks_.end(), named);
    return found == tasks_.end() ? 0 : (*found)->minutes;
  }

  int total_minutes() const {
    auto plus = [](int sum, const auto &task) { return sum + task->minutes; };
    return std::accumulate(tasks_.begin(), tasks_.end(), 0, plus);
  }

  void titles_into(std::vector<std::string> &out) const {
    auto title_of = [](const auto &task) -> const std::string & {
      return task->title;
    };
    std::transform(tasks_.begin(), tasks_.end(), std::back_inserter(out),
                   title_of);
  }

  int longest() const {
    const Task *best = nullptr;
    std::for_each(tasks_.begin(), tasks_.end(), [&best](const auto &task) {
      if (!best || task->minutes > best->minutes)
        best = task.get();
    });
    return best ? best->minutes : 0;
  }

private:
  struct [[conf::rep]] Task {
    Task(std::string t, int m) : title(std::move(t)), minutes(m) {}
    std::string title;
    int minutes;
  };
  std::vector<std::unique_ptr<Task>> tasks_;
};
