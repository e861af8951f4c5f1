// Copies share their body on purpose, but a mutable reference taken before a copy writes to both.
#include <cstddef>
#include <memory>
#include <vector>

class [[conf::owner]] Polynomial {
public:
  explicit Polynomial(std::size_t terms) : body_(std::make_shared<Body>()) {
    body_->coefficients.resize(terms);
  }

  [[conf::allow]] Polynomial(const Polynomial& other) : body_(other.body_) {}
  Polynomial& operator=(const Polynomial&) = delete;

  int get(std::size_t power) const { return body_->coefficients.at(power); }
  std::size_t terms() const { return body_->coefficients.size(); }

  void set(std::size_t power, int value) {
    unshare();
    body_->coefficients.at(power) = value;
  }

  int& edit(std::size_t power) {  // LEAK
    unshare();
    return body_->coefficients.at(power);  // LEAK
  }

private:
  struct [[conf::rep]] Body {
    std::vector<int> coefficients;
  };

  void unshare() {
    if (body_.use_count() > 1)
      body_ = std::make_shared<Body>(*body_);
  }

  std::shared_ptr<Body> body_;
};
