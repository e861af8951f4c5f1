// CRTP bases of a rep class downcast this for their own use and never let it
// escape.
#include <algorithm>
#include <string>
#include <vector>

template <class Derived> class Ordered {
public:
  bool before(const Derived &other) const {
    return self().rank() < other.rank();
  }
  std::string label() const { return "#" + std::to_string(self().rank()); }

private:
  const Derived &self() const { return static_cast<const Derived &>(*this); }
};

template <class Derived> class Counted {
public:
  Counted() { ++alive; }
  Counted(const Counted &) { ++alive; }
  Counted &operator=(const Counted &) = default;
  ~Counted() { --alive; }
  static inline int alive = 0;
};

class [[conf::owner]] TicketQueue {
public:
  void issue(int priority) {
    tickets_.emplace_back(priority);
    auto earlier = [](const Ticket &a, const Ticket &b) { return a.before(b); };
    std::sort(tickets_.begin(), tickets_.end(), earlier);
  }

  std::string next_label() const { return tickets_.front().label(); }
  void serve() { tickets_.erase(tickets_.begin()); }
  static int outstanding() { return Ticket::alive; }

private:
  class [[conf::rep]] Ticket : public Ordered<Ticket>, public Counted<Ticket> {
  public:
    explicit Ticket(int priority) : priority_(priority) {}
    int rank() const { return priority_; }

  private:
    int priority_;
  };
  std::vector<Ticket> tickets_;
};
