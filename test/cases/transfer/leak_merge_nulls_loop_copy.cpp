// The merge loop walks a copy of each bucket head, so the source keeps its chains.
#include <array>
#include <cstddef>

class [[conf::owner]] FlowTable {
  struct [[conf::rep]] Flow {
    std::size_t hash;
    Flow *next;
  };
  std::array<Flow *, 32> buckets_{};

  void link(Flow *flow) noexcept {
    Flow *&head = buckets_[flow->hash % buckets_.size()];
    flow->next = head; // LEAK
    head = flow; // LEAK
  }

public:
  FlowTable() = default;
  FlowTable(const FlowTable &) = delete;
  FlowTable &operator=(const FlowTable &) = delete;
  ~FlowTable() {
    for (Flow *head : buckets_)
      while (Flow *flow = head) {
        head = flow->next;
        delete flow;
      }
  }
  void add(std::size_t hash) { link(new Flow{hash, nullptr}); }
  void merge(FlowTable &other) noexcept {
    for (auto head : other.buckets_) {
      while (Flow *flow = head) {
        head = flow->next;
        link(flow); // LEAK
      }
    }
  }
};
