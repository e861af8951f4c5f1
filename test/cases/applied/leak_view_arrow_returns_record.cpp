// A cursor view is sound except that its operator-> returns the owner's own record.
#include <string>
#include <vector>

struct Record {
  long key;
  std::string payload;
};

class [[conf::owner]] Memtable {
public:
  class [[conf::view]] Cursor {
  public:
    bool valid() const { return at_ != end_; }
    Cursor& operator++() {
      ++at_;
      return *this;
    }
    long key() const { return at_->key; }
    std::string payload() const { return at_->payload; }
    Record* operator->() const {
      return &*at_; // LEAK
    }

  private:
    friend class Memtable;
    using Iter = std::vector<Record>::iterator;
    Cursor(Iter at, Iter end) : at_(at), end_(end) {}
    Iter at_, end_;
  };

  void put(long key, const std::string& v) { records_.push_back({key, v}); }
  Cursor scan() { return Cursor(records_.begin(), records_.end()); }

private:
  std::vector<Record> records_;
};

long sumKeys(Memtable& t) {
  long sum = 0;
  for (auto c = t.scan(); c.valid(); ++c) sum += c.key();
  return sum;
}
