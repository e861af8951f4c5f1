// A query copies names out safely, but its sibling transforms records into addresses in the caller's vector.
#include <algorithm>
#include <deque>
#include <iterator>
#include <string>
#include <vector>

struct Employee {
  std::string name;
  int grade;
};

class [[conf::owner]] Roster {
  std::deque<Employee> staff_;

public:
  void hire(Employee e) { staff_.push_back(std::move(e)); }
  void names(std::vector<std::string> &out) const {
    std::transform(staff_.begin(), staff_.end(), std::back_inserter(out),
                   [](const Employee &e) { return e.name; });
  }
  void seniors(std::vector<Employee> &out) const {
    std::copy_if(staff_.begin(), staff_.end(), std::back_inserter(out),
                 [](const Employee &e) { return e.grade > 5; });
  }
  void everyone(std::vector<Employee *> &out) { // LEAK
    auto address = [](Employee &e) { return std::addressof(e); };
    std::transform(staff_.begin(), staff_.end(), std::back_inserter(out), address); // LEAK
  }
};
