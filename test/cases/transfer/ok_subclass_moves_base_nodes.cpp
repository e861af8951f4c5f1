// A subclass moves its base's nodes between two owners and keeps only a count.
#include <cstddef>
class [[conf::owner]] PacketStack {
public:
  PacketStack() = default;
  PacketStack(const PacketStack &) = delete;
  PacketStack &operator=(const PacketStack &) = delete;
  virtual ~PacketStack() {
    while (Packet *p = take())
      delete p;
  }
  void add(int length) { give(new Packet{nullptr, length}); }

protected:
  struct [[conf::rep]] Packet {
    Packet *next;
    int length;
  };
  Packet *take() noexcept {
    Packet *p = top_;
    if (!p)
      return nullptr;
    top_ = p->next;
    p->next = nullptr;
    return p;
  }
  void give(Packet *p) noexcept {
    p->next = top_;
    top_ = p;
  }

private:
  Packet *top_ = nullptr;
};

class FilteredStack : public PacketStack {
  int limit_;
  std::size_t dropped_ = 0;

public:
  explicit FilteredStack(int limit) : limit_(limit) {}
  void drain(FilteredStack &upstream) {
    if (&upstream == this)
      return;
    while (Packet *p = upstream.take()) {
      if (p->length <= limit_) {
        give(p);
        continue;
      }
      ++dropped_;
      delete p;
    }
  }
  std::size_t dropped() const { return dropped_; }
};
