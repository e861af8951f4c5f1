// A weak_ptr to state marked as rep can be locked by the caller, unlike one to a client.
#include <memory>
#include <string>
#include <utility>

struct Progress {
  int done = 0;
  int total = 0;
};

class [[conf::owner]] Download {
public:
  Download(std::shared_ptr<std::string> log, int total)
      : log_(std::move(log)), progress_(std::make_shared<Progress>()) {
    progress_->total = total;
  }
  Download(const Download&) = delete;
  Download& operator=(const Download&) = delete;

  void step() {
    ++progress_->done;
    log_->push_back('.');
  }

  bool finished() const { return progress_->done >= progress_->total; }
  Progress snapshot() const { return *progress_; }
  std::weak_ptr<std::string> log() const { return log_; }

  std::weak_ptr<Progress> watch() const {  // LEAK
    return progress_;  // LEAK
  }

private:
  std::shared_ptr<std::string> log_;
  [[conf::rep]] std::shared_ptr<Progress> progress_;
};
