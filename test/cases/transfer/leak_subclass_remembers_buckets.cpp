// A subclass records the base's buckets in a vector of its own from a protected hook.
#include <array>
#include <vector>

class [[conf::owner]] CounterTable {
public:
  CounterTable() = default;
  CounterTable(const CounterTable &) = delete;
  CounterTable &operator=(const CounterTable &) = delete;
  virtual ~CounterTable() = default;
  void bump(unsigned key) {
    Bucket &bucket = buckets_[key % buckets_.size()];
    ++bucket.hits;
    touched(bucket);
  }

protected:
  struct [[conf::rep]] Bucket {
    long hits = 0;
  };
  virtual void touched(Bucket &) {}

private:
  std::array<Bucket, 128> buckets_;
};

class ResettableTable : public CounterTable {
  std::vector<Bucket *> dirty_; // LEAK

protected:
  void touched(Bucket &bucket) override {
    if (bucket.hits == 1)
      dirty_.push_back(&bucket); // LEAK
  }

public:
  void reset() {
    for (Bucket *bucket : dirty_)
      bucket->hits = 0;
    dirty_.clear();
  }
};
