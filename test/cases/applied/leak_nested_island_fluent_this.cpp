// A contained owner's fluent method returns *this, and the outer owner forwards that reference to its client.
#include <string>
#include <utility>
#include <vector>

class [[conf::owner]] HeaderMap {
public:
  HeaderMap& set(std::string key, std::string value) {
    fields_.emplace_back(std::move(key), std::move(value));
    return *this;
  }
  std::size_t size() const { return fields_.size(); }

private:
  std::vector<std::pair<std::string, std::string>> fields_;
};

class [[conf::owner]] Request {
public:
  Request& keepAlive() {
    headers_.set("Connection", "keep-alive").set("Keep-Alive", "timeout=5");
    return *this;
  }

  decltype(auto) header(std::string key, std::string value) {
    return headers_.set(std::move(key), std::move(value)); // LEAK
  }

  HeaderMap headersCopy() const { return headers_; }

private:
  HeaderMap headers_;
};

std::size_t build() {
  Request r;
  r.keepAlive().header("Host", "example");
  return r.headersCopy().size();
}
