// The caller's promise is fulfilled with a string_view into the owner's receive buffer.
#include <future>
#include <mutex>
#include <string>
#include <string_view>

class [[conf::owner]] HttpReader {
public:
  void feed(const char* bytes, std::size_t n) {
    std::lock_guard<std::mutex> lock(mu_);
    inbox_.append(bytes, n);
  }

  void contentLength(std::promise<std::size_t>& reply) {
    std::lock_guard<std::mutex> lock(mu_);
    reply.set_value(body().size());
  }

  void readBody(std::promise<std::string_view>& reply) {
    std::lock_guard<std::mutex> lock(mu_);
    reply.set_value(body()); // LEAK
  }

private:
  std::string_view body() const {
    std::string_view all = inbox_;
    auto at = all.find("\r\n\r\n");
    return at == all.npos ? std::string_view{} : all.substr(at + 4);
  }
  std::mutex mu_;
  std::string inbox_;
};

std::size_t fetch(HttpReader& r) {
  std::promise<std::string_view> p;
  r.readBody(p);
  return p.get_future().get().size();
}
