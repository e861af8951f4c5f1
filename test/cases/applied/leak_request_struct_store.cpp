// An HTTP client points a field of the caller's request at its private header map.
#include <map>
#include <string>

using Headers = std::map<std::string, std::string>;

struct Request {
  std::string url;
  std::string agent;
  Headers* defaults = nullptr;
};

class [[conf::owner]] HttpClient {
public:
  HttpClient(std::string base, std::string agent) : base_(std::move(base)), agent_(std::move(agent)) {}
  HttpClient& header(const std::string& k, const std::string& v) {
    headers_[k] = v;
    return *this;
  }
  void prepare(Request& req) {
    req.url.insert(0, base_);
    req.agent = agent_;
    if (!req.defaults)
      req.defaults = &headers_; // LEAK
  }

private:
  std::string base_, agent_;
  Headers headers_;
};
