// An out-of-line method of a pimpl class returns a reference to a map inside the implementation.
#include <map>
#include <memory>
#include <string>

class [[conf::owner]] Request {
public:
  using Headers = std::map<std::string, std::string>;

  Request();
  ~Request();
  void setHeader(const std::string& name, const std::string& value);
  bool hasHeader(const std::string& name) const;
  Headers& headers(); // LEAK

private:
  struct Impl;
  std::unique_ptr<Impl> impl_;
};

struct Request::Impl {
  Headers headers;
};

Request::Request() : impl_(std::make_unique<Impl>()) {}

Request::~Request() = default;

void Request::setHeader(const std::string& name, const std::string& value) {
  impl_->headers[name] = value;
}

bool Request::hasHeader(const std::string& name) const { return impl_->headers.count(name) != 0; }

Request::Headers& Request::headers() { // LEAK
  return impl_->headers; // LEAK
}
