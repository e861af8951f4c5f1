// A clean unlink still gives the client an object of a rep class, behind a base pointer.
#include <memory>
#include <utility>

struct Disposable {
  virtual ~Disposable() = default;
};

class [[conf::owner]] VersionChain {
  struct [[conf::rep]] Version : Disposable {
    long stamp = 0;
    std::unique_ptr<Version> older;
  };
  std::unique_ptr<Version> newest_;

public:
  void commit(long stamp) {
    auto version = std::make_unique<Version>();
    version->stamp = stamp;
    version->older = std::move(newest_);
    newest_ = std::move(version);
  }
  // Lets the caller free old versions at a convenient time.
  std::unique_ptr<Disposable> trim(long horizon) {
    std::unique_ptr<Version> *link = &newest_;
    while (*link && (*link)->stamp >= horizon)
      link = &(*link)->older;
    std::unique_ptr<Version> garbage = std::move(*link);
    return garbage; // LEAK
  }
};
