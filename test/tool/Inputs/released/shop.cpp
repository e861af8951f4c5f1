// The files beside this one hold its lines and their hashes, as Confine 0.1.0
// wrote them. Change none of them.
namespace shop {

int *lastSeen;
struct Watcher {
  virtual void see(int *) = 0;
};

class Cart {
public:
  struct Item {
    int price;
    Item *next;
  };
  class Cursor {
    friend Cart;
    Item *at;
  };

  Cart(const Cart &) = delete;
  Cursor begin() {
    Cursor c;
    c.at = head;
    return c;
  }
  int *label() { return &note; }
  int *raw() { return &total; }
  const int &peek() const { return total; }
  Item *first() { return head; }
  int *price() { return &head->price; }
  void publish() { lastSeen = &total; }
  void show(Watcher &w) { w.see(&total); }

private:
  Item *head;
  int total;
  int note;
};

class PageCache {
  char *bytes;

public:
  PageCache() : bytes(new char[64]) {}
  ~PageCache() { delete[] bytes; }
  char *data() { return bytes; }
};

void client(Cart &cart) { cart.first(); }

} // namespace shop
