// A builder fills a uniquely owned product and gives it up, keeping nothing.
#include <map>
#include <memory>
#include <string>
#include <utility>

struct Request {
  std::string url, body;
  std::map<std::string, std::string> headers;
};

class [[conf::owner]] RequestBuilder {
  std::unique_ptr<Request> draft_ = std::make_unique<Request>();

public:
  RequestBuilder &url(std::string u) & {
    draft_->url = std::move(u);
    return *this;
  }
  RequestBuilder &&url(std::string u) && {
    return std::move(url(std::move(u)));
  }
  RequestBuilder &header(const std::string &k, const std::string &v = "1") {
    draft_->headers[k] = v;
    return *this;
  }
  Request preview() const { return *draft_; }
  std::unique_ptr<Request> build() {
    return std::exchange(draft_, std::make_unique<Request>());
  }
  std::shared_ptr<const Request> freeze() && { return std::move(draft_); }
};

auto make() { return RequestBuilder().url("/index").freeze(); }
