// An RPC client fulfils callers' promises with copies and with buffers moved
// out of its rep.
#include <exception>
#include <future>
#include <mutex>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

class [[conf::owner]] RpcChannel {
public:
  void receive(const char *p, std::size_t n) {
    std::scoped_lock lock(mu_);
    reply_.insert(reply_.end(), p, p + n);
  }

  void complete(std::promise<std::vector<char>> done) {
    std::scoped_lock lock(mu_);
    if (reply_.empty())
      done.set_exception(
          std::make_exception_ptr(std::runtime_error(endpoint_.c_str())));
    else
      done.set_value(std::exchange(reply_, {}));
  }

  std::future<std::string> endpoint() const {
    std::promise<std::string> p;
    p.set_value(endpoint_);
    return p.get_future();
  }

  std::future<std::size_t> hashLater() const {
    return std::async(std::launch::deferred, [name = endpoint_] {
      return std::hash<std::string>{}(name);
    });
  }

private:
  std::mutex mu_;
  std::string endpoint_ = "inventory";
  std::vector<char> reply_;
};

std::size_t call(RpcChannel &ch) {
  std::promise<std::vector<char>> p;
  auto f = p.get_future();
  ch.receive("ok", 2);
  ch.complete(std::move(p));
  return f.get().size() + ch.endpoint().get().size();
}
