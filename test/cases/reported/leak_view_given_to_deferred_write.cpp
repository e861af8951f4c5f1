// A view of a job held in a private table goes to a device that will only read it later.
#include <cstddef>
#include <map>
#include <string>
#include <string_view>

struct Device {
  virtual ~Device() = default;
  virtual void write_later(std::string_view bytes) = 0;
  virtual void cancel(int ticket) = 0;
};

class [[conf::owner]] Spooler {
public:
  explicit Spooler(Device& device) : device_(device) {}

  int submit(const std::string& text) {
    int ticket = next_ticket_++;
    Job& job = jobs_[ticket];
    job.bytes.assign(text.begin(), text.end());
    device_.write_later(job.bytes);  // LEAK
    return ticket;
  }

  void withdraw(int ticket) {
    device_.cancel(ticket);
    jobs_.erase(ticket);
  }

  void acknowledge(int ticket) { jobs_.erase(ticket); }
  void redact(int ticket, std::size_t at) { jobs_.at(ticket).bytes.at(at) = '*'; }
  std::size_t in_flight() const { return jobs_.size(); }

private:
  struct [[conf::rep]] Job {
    std::string bytes;
  };
  Device& device_;
  std::map<int, Job> jobs_;
  int next_ticket_ = 1;
};
