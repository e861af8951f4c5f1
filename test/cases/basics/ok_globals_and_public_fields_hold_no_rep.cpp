// Globals, statics and public fields receive only values, client pointers and
// the owner itself.
#include <string>
#include <vector>

struct Printer {
  int pages = 0;
};

class Spooler;
Spooler *activeSpooler = nullptr;
Printer *lastPrinter = nullptr;
std::string lastTitle;

class [[conf::owner]] Spooler {
public:
  static Spooler &instance() {
    static Spooler only;
    return only;
  }
  static int totalJobs() { return totalJobs_; }
  void activate() { activeSpooler = this; }
  void submit(const std::string &title, Printer *printer) {
    jobs_.push_back({title, printer ? printer : fallback});
    ++totalJobs_;
  }
  void flush() {
    for (const Job &job : jobs_) {
      job.printer->pages += copies;
      lastPrinter = job.printer;
      lastTitle = job.title;
    }
    jobs_.clear();
  }

  int copies = 1;
  Printer *fallback = nullptr;

private:
  struct [[conf::rep]] Job {
    std::string title;
    Printer *printer;
  };

  static inline int totalJobs_ = 0;
  std::vector<Job> jobs_;
};
