// A callback gets a copied id while the node belongs to neither list.
#include <functional>
#include <memory>

class [[conf::owner]] OrderStage {
  struct [[conf::rep]] Order {
    long id;
    Order *next;
  };
  Order *head_ = nullptr;

public:
  OrderStage() = default;
  OrderStage(const OrderStage &) = delete;
  OrderStage &operator=(const OrderStage &) = delete;
  ~OrderStage() {
    while (Order *o = head_) {
      head_ = o->next;
      delete o;
    }
  }
  void place(long id) { head_ = new Order{id, head_}; }
  void advance(OrderStage &stage, const std::function<bool(long)> &approve) {
    if (&stage == this)
      return;
    while (head_) {
      std::unique_ptr<Order> order(head_);
      head_ = order->next;
      order->next = nullptr;
      if (!approve(order->id))
        continue;
      order->next = stage.head_;
      stage.head_ = order.release();
    }
  }
};
