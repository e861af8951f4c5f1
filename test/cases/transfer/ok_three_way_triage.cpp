// Each node of one list goes to exactly one of two other lists.
#include <utility>

class [[conf::owner]] TicketList {
  struct [[conf::rep]] Ticket {
    int severity;
    Ticket *next;
  };
  Ticket *head_ = nullptr;

public:
  TicketList() = default;
  TicketList(const TicketList &) = delete;
  TicketList &operator=(const TicketList &) = delete;
  ~TicketList() {
    while (head_)
      delete std::exchange(head_, head_->next);
  }
  void open(int severity) { head_ = new Ticket{severity, head_}; }
  void triage(int threshold, TicketList &urgent, TicketList &routine) {
    Ticket *rest = std::exchange(head_, nullptr);
    while (rest) {
      Ticket *t = rest;
      rest = t->next;
      TicketList &dest = t->severity >= threshold ? urgent : routine;
      t->next = dest.head_;
      dest.head_ = t;
    }
  }
};

void morningPass(TicketList &inbox, TicketList &today, TicketList &later) {
  inbox.triage(3, today, later);
}
