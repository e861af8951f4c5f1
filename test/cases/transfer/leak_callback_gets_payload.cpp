// A correct move hands the moved node's buffer to a client callback.
#include <functional>
#include <list>
#include <utility>
#include <vector>

class [[conf::owner]] Spool {
  struct Record {
    int id;
    std::vector<char> payload;
  };
  std::list<Record> records_;

public:
  using Hook = std::function<void(int, std::vector<char> &)>;

  void add(int id, std::vector<char> payload) {
    records_.push_back({id, std::move(payload)});
  }
  std::size_t size() const { return records_.size(); }
  void drainTo(Spool &dest, const Hook &beforeMove) {
    if (this == &dest)
      return;
    while (!records_.empty()) {
      Record &r = records_.front();
      beforeMove(r.id, r.payload); // LEAK
      dest.records_.splice(dest.records_.end(), records_, records_.begin());
    }
  }
};
