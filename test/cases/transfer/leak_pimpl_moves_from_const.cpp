// Moving from a const source copies the shared pointer, so both logs reach one Impl.
#include <memory>
#include <utility>
#include <vector>

class [[conf::owner]] UndoLog {
public:
  UndoLog();
  UndoLog(UndoLog &&) noexcept = default;
  UndoLog &operator=(UndoLog &&) noexcept = default;
  void record(long offset);
  void resumeFrom(const UndoLog &previous);

private:
  struct Impl;
  std::shared_ptr<Impl> impl_;
};

struct [[conf::rep]] UndoLog::Impl {
  std::vector<long> offsets;
};

UndoLog::UndoLog() : impl_(std::make_shared<Impl>()) {}

void UndoLog::record(long offset) { impl_->offsets.push_back(offset); }

void UndoLog::resumeFrom(const UndoLog &previous) {
  if (previous.impl_->offsets.empty())
    return;
  impl_ = std::move(previous.impl_); // LEAK
}
