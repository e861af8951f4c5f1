// A client function's default argument constructs a rep class.
#include <cstddef>
#include <vector>

struct [[conf::rep]] Bucket {
  explicit Bucket(std::size_t slots = 8) : keys(slots) {}
  std::size_t capacity() const { return keys.size(); }
  std::vector<int> keys;
};

class [[conf::owner]] HashIndex {
public:
  explicit HashIndex(std::size_t buckets) : buckets_(buckets) {}

  void insert(int key) {
    Bucket &bucket = buckets_[static_cast<unsigned>(key) % buckets_.size()];
    bucket.keys.push_back(key);
  }

private:
  std::vector<Bucket> buckets_;
};

std::size_t bucketsFor(std::size_t keys,
                       std::size_t perBucket = Bucket().capacity()) { // LEAK
  return keys / perBucket + 1;
}

HashIndex makeIndex(std::size_t keys) {
  return HashIndex(bucketsFor(keys)); // LEAK
}
