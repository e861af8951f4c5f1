// A view over a non-template list returns a reference to a string inside a rep node.
#include <memory>
#include <string>
#include <utility>

class [[conf::owner]] Breadcrumbs {
  struct [[conf::rep]] Crumb {
    std::string page;
    std::unique_ptr<Crumb> previous;
  };

public:
  class [[conf::view]] iterator {
  public:
    std::string& operator*() const {  // LEAK
      return crumb_->page;  // LEAK
    }

    iterator& operator++() {
      crumb_ = crumb_->previous.get();
      return *this;
    }

    bool operator!=(const iterator& other) const { return crumb_ != other.crumb_; }

  private:
    friend class Breadcrumbs;
    explicit iterator(Crumb* crumb) : crumb_(crumb) {}
    Crumb* crumb_;
  };

  void visit(std::string page) {
    auto crumb = std::make_unique<Crumb>();
    crumb->page = std::move(page);
    crumb->previous = std::move(last_);
    last_ = std::move(crumb);
  }

  std::string current() const { return last_ ? last_->page : std::string(); }
  iterator begin() { return iterator(last_.get()); }
  iterator end() { return iterator(nullptr); }

private:
  std::unique_ptr<Crumb> last_;
};
