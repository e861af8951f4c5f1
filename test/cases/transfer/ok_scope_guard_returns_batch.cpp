// A guard gives a borrowed batch back to its source if the client's check
// throws.
//
// FLAGS: -std=c++20
#include <concepts>
#include <list>
#include <span>
#include <utility>
#include <vector>
template <std::invocable F> class ScopeExit {
  F action_;

public:
  explicit ScopeExit(F action) : action_(std::move(action)) {}
  ScopeExit(const ScopeExit &) = delete;
  ~ScopeExit() { action_(); }
};

class [[conf::owner]] Journal {
  struct [[conf::rep]] Record {
    long sequence;
    std::vector<char> payload;
  };
  std::list<Record> records_;

public:
  void append(long sequence, std::span<const char> bytes) {
    records_.push_back(
        Record{sequence, std::vector<char>(bytes.begin(), bytes.end())});
  }
  template <std::invocable<long> Check>
  void commitFrom(Journal &staging, Check check) {
    std::list<Record> batch;
    batch.swap(staging.records_);
    ScopeExit restore(
        [&] { staging.records_.splice(staging.records_.begin(), batch); });
    for (const Record &record : batch)
      check(long{record.sequence});
    records_.splice(records_.end(), batch);
  }
};

void commit(Journal &log, Journal &staging, void (*verify)(long)) {
  log.commitFrom(staging, verify);
}
