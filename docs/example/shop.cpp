#include <string>

struct Customer;

class Cart {
  struct Item {
    Item *next;
    int price;
  };
  Item *first = nullptr;
  Customer *buyer;
  std::string note;

public:
  class Cursor {
    friend Cart;
    const Item *at = nullptr;

  public:
    int price() const { return at->price; }
    void operator++() { at = at->next; }
  };

  explicit Cart(Customer *buyer) : buyer(buyer) {}
  Cart(const Cart &) = delete;
  Cart &operator=(const Cart &) = delete;
  ~Cart() {
    while (Item *item = first) {
      first = item->next;
      delete item;
    }
  }
  void add(int price) { first = new Item{first, price}; }
  Cursor items() const {
    Cursor cursor;
    cursor.at = first;
    return cursor;
  }
  std::string &editNote() { return note; }
};

class Till {
  long total = 0;

public:
  void ring(int price) { total += price; }
};
