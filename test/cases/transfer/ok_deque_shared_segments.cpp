// Shared pointers to rep are moved out of one deque into another under locks.
#include <deque>
#include <memory>
#include <mutex>
#include <string>

class [[conf::owner]] SegmentLog {
  struct [[conf::rep]] Segment {
    std::string bytes;
  };
  std::mutex mutex_;
  std::deque<std::shared_ptr<Segment>> segments_;

public:
  void write(const std::string &bytes) {
    auto segment = std::make_shared<Segment>();
    segment->bytes = bytes;
    std::scoped_lock lock(mutex_);
    segments_.push_back(std::move(segment));
  }
  void archiveTo(SegmentLog &archive, std::size_t keep) {
    if (&archive == this)
      return;
    std::scoped_lock lock(mutex_, archive.mutex_);
    while (segments_.size() > keep) {
      archive.segments_.push_back(std::move(segments_.front()));
      segments_.pop_front();
    }
  }
};
