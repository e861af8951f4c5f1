// A const getter returns a shared_ptr to a mutable part, so a const object can be altered.
#include <memory>

struct Margins {
  int left = 10;
  int right = 10;
};

class [[conf::owner]] PageLayout {
public:
  explicit PageLayout(int width) : margins_(std::make_shared<Margins>()), width_(width) {}

  PageLayout(const PageLayout& other)
      : margins_(std::make_shared<Margins>(*other.margins_)), width_(other.width_) {}
  PageLayout& operator=(const PageLayout&) = delete;

  void set_margins(const Margins& margins) { *margins_ = margins; }
  int text_width() const { return width_ - margins_->left - margins_->right; }

  std::shared_ptr<Margins> margins() const {  // LEAK
    return margins_;  // LEAK
  }

private:
  [[conf::rep]] std::shared_ptr<Margins> margins_;
  int width_;
};
