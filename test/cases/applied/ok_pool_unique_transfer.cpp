// A buffer pool gives away and takes back unique_ptrs, never keeping what it
// has handed out.
#include <memory>
#include <mutex>
#include <utility>
#include <vector>

struct Buffer {
  std::vector<unsigned char> bytes;
};

class [[conf::owner]] BufferPool {
public:
  std::unique_ptr<Buffer> acquire() {
    std::unique_lock<std::mutex> lock(mu_);
    if (idle_.empty())
      return std::make_unique<Buffer>();
    auto b = std::move(idle_.back());
    idle_.pop_back();
    lock.unlock();
    b->bytes.clear();
    return b;
  }
  void recycle(std::unique_ptr<Buffer> b) {
    std::lock_guard<std::mutex> lock(mu_);
    if (b && idle_.size() < 16)
      idle_.push_back(std::move(b));
  }
  std::vector<std::unique_ptr<Buffer>> drain() {
    std::vector<std::unique_ptr<Buffer>> all;
    std::lock_guard<std::mutex> lock(mu_);
    all.swap(idle_);
    return all;
  }

private:
  std::mutex mu_;
  std::vector<std::unique_ptr<Buffer>> idle_;
};
