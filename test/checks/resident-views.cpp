// A view may live in the island. Clients may point at it, but not into it.
// RUN: %check %s 2>&1 | FileCheck %s --implicit-check-not=warning:

class [[conf::view]] Item {
  friend class Document;
  Item *following;
  char text[16];

public:
  Item *next() { return following; }
  // CHECK: :[[#@LINE+1]]:{{.*}} warning: rep 'text' {{.*}}[confine-return]
  char *name() { return text; }
};

// This one never does, so its own fields are the client's to see.
class [[conf::view]] Cursor {
  int position;

public:
  const int &operator*() const { return position; }
};
struct [[conf::view]] Ticket {};

class [[conf::owner]] Document {
  Item *first = nullptr;
  int slots[4];

public:
  Document(Document &&) = delete;
  ~Document() {
    while (Item *item = first) {
      first = item->following;
      delete item;
    }
  }
  Item *add() {
    Item *item = new Item;
    item->following = first;
    return first = item;
  }
  void show(void (*visit)(Item *)) { visit(first); }
  Ticket *ticket() { return reinterpret_cast<Ticket *>(&slots[1]); }
  // CHECK: :[[#@LINE+1]]:{{.*}} warning: {{.*}} [confine-shared]
  void share(Document &other) { first = other.first; }
};
