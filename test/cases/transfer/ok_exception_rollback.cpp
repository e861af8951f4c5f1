// A page goes back to its source when the destination refuses it by throwing.
#include <cstddef>
#include <stdexcept>

class [[conf::owner]] PageBudget {
  struct [[conf::rep]] Page {
    std::size_t bytes;
    Page *next;
  };
  Page *pages_ = nullptr;
  std::size_t room_;

  void accept(Page *p) {
    if (p->bytes > room_)
      throw std::length_error("page budget exceeded");
    room_ -= p->bytes;
    p->next = pages_;
    pages_ = p;
  }

public:
  explicit PageBudget(std::size_t room) : room_(room) {}
  PageBudget(const PageBudget &) = delete;
  PageBudget &operator=(const PageBudget &) = delete;
  ~PageBudget() {
    while (Page *p = pages_) {
      pages_ = p->next;
      delete p;
    }
  }
  void allocate(std::size_t bytes) {
    if (bytes <= room_)
      accept(new Page{bytes, nullptr});
  }
  void lend(PageBudget &to) {
    Page *p = pages_;
    if (!p)
      return;
    const std::size_t bytes = p->bytes;
    pages_ = p->next;
    p->next = nullptr;
    try {
      to.accept(p);
    } catch (...) {
      p->next = pages_;
      pages_ = p;
      throw;
    }
    room_ += bytes;
  }
};
