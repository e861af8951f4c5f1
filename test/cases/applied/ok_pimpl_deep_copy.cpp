// A pimpl value class deep-copies, swaps and moves its rep-class Impl.
#include <map>
#include <memory>
#include <optional>
#include <string>

class [[conf::owner]] Url {
public:
  Url();
  Url(const Url &);
  Url(Url &&) noexcept;
  Url &operator=(Url) noexcept;
  ~Url();
  Url withParam(const std::string &k, const std::string &v) const;
  std::optional<std::string> param(const std::string &k) const;

private:
  struct Impl;
  Impl &impl() { return *p_; }
  std::unique_ptr<Impl> p_;
};

struct [[conf::rep]] Url::Impl {
  std::string host;
  std::map<std::string, std::string> query;
  const std::string *lookup(const std::string &k) const {
    auto it = query.find(k);
    return it == query.end() ? nullptr : &it->second;
  }
};

Url::Url() : p_(new Impl) {}
Url::Url(const Url &o) : p_(std::make_unique<Impl>(*o.p_)) {}
Url::Url(Url &&) noexcept = default;
Url::~Url() = default;
Url &Url::operator=(Url o) noexcept {
  p_.swap(o.p_);
  return *this;
}
Url Url::withParam(const std::string &k, const std::string &v) const {
  Url copy(*this);
  copy.impl().query[k] = v;
  return copy;
}
std::optional<std::string> Url::param(const std::string &k) const {
  if (const std::string *s = p_->lookup(k))
    return *s;
  return std::nullopt;
}
