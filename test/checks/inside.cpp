// Who is inside: subclasses, friends, nested classes, views, modules.
// RUN: %verify %s
#include <functional>
#include <map>
#include <memory>
#include <string>
#include <vector>

struct Row { std::string name; };
struct Config { const std::string &name() const; Row *current() const; private: std::string name_; Row *current_; };

class [[conf::owner]] Split {
  struct [[conf::rep]] Node { int n; Row *row; };
  std::vector<Row> rows;
  Config config;
  Row *theirs;
  Row &find(int);
  Node *node(int);
  void sort(std::vector<Row> &);
  void link(Node *);

public:
  void tidy() { sort(rows); link(node(1)); }
  Row *client() { return config.current(); }
  Row *pointed() { return node(0)->row; }
  Split &chained();
  Split &again() { return chained(); }
  Row &row(int i) { return find(i); } // expected-warning {{[confine-return]}}
  int *number() { return &node(0)->n; } // expected-warning {{[confine-return]}}
  const std::string &name() const { return config.name(); } // expected-warning {{[confine-readonly]}}
};

class [[conf::owner]] Widget {
  struct Impl;
  std::unique_ptr<Impl> d;
  Row *selected = nullptr;

public:
  Widget();
  ~Widget();
  Widget(Widget &&) = delete;
  void select();
  void notify(const std::function<void(Widget &)> &);
  Row *selection() { return selected; } // expected-warning {{[confine-return]}}
};
struct Widget::Impl {
  Widget *q;
  Row row;
  explicit Impl(Widget *q) : q(q) {}
  Row &get() { return row; }
  void select() { q->selected = &row; }
  void tell(const std::function<void(Widget &)> &f) { f(*q); }
};
Widget::Widget() : d(std::make_unique<Impl>(this)) {}
Widget::~Widget() = default;
void Widget::select() { d->select(); }
void Widget::notify(const std::function<void(Widget &)> &f) { d->tell(f); }

class [[conf::owner]] Tree {
  Tree *parent = nullptr;
  std::vector<std::unique_ptr<Tree>> children;
  std::string label;

public:
  void add(std::unique_ptr<Tree> child) { child->parent = this; children.push_back(std::move(child)); }
  void grow() { children.push_back(std::make_unique<Tree>()); children.back()->parent = this; }
  std::string path() const { return parent ? parent->path() + label : label; }
  std::unique_ptr<Tree> prune() { auto c = std::move(children.back()); children.pop_back(); c->parent = nullptr; return c; }
  Tree(Tree &&) = delete;
  Tree() = default;
  Tree &child(int i) { return *children[i]; } // expected-warning {{[confine-return]}}
};

class [[conf::owner]] Grid {
  std::vector<int> cells;
  friend class Inspector;

public:
  class Proxy {
    Grid *grid;
    int at;
  public:
    Proxy(Grid *g, int i) : grid(g), at(i) {}
    void operator=(int v) { grid->cells[at] = v; }
    int &raw() { return grid->cells[at]; } // expected-warning {{[confine-return]}}
  };
  class [[conf::view]] Cursor {
    std::vector<int>::iterator at;
    Row *note = nullptr;
    friend class Grid;
  public:
    Cursor &operator++() { ++at; return *this; }
    Cursor operator++(int) { Cursor old = *this; ++at; return old; }
    int operator*() const { return *at; }
    void annotate(Row *r) { note = r; }
    Row *annotation() const { return note; }
    int *operator->() const { return &*at; } // expected-warning {{[confine-return]}}
  };
  Proxy operator[](int i) { return {this, i}; }
  Cursor begin() { Cursor c; c.at = cells.begin(); return c; }
  Cursor erase(Cursor c) { c.at = cells.erase(c.at); return c; }
  std::vector<Cursor> both() { return {begin(), begin()}; }
  void give(const std::function<void(Cursor)> &f) { f(begin()); }
};
class Inspector {
  static int *peek(Grid &g) { return g.cells.data(); }
public:
  static int first(Grid &g) { return *peek(g); }
  static int *all(Grid &g) { return peek(g); } // expected-warning {{[confine-return]}}
};

struct [[conf::rep]] Piece { int n = 0; };
static Piece *makePiece() { return new Piece; }
class [[conf::owner]] Board {
  std::unique_ptr<Piece> piece{makePiece()};
public:
  [[conf::module]] Piece *get() { return piece.get(); }
  Piece copy() const { return *piece; } // expected-warning {{[confine-return]}}
  std::unique_ptr<Piece> take() { return std::move(piece); } // expected-warning {{[confine-return]}}
};
[[conf::module]] inline int audit(Board &b) { return b.get()->n; }
inline void outsider(Board &b) {
  audit(b); // expected-warning {{[confine-module]}}
  auto p = std::make_unique<Piece>(); // expected-warning {{[confine-new]}}
  auto later = [&] { b.get(); }; // expected-warning {{[confine-module]}}
  std::vector<Piece> many(2); // expected-warning {{[confine-new]}}
}
Piece loose; // expected-warning {{[confine-new]}}
struct Holder {
  Piece piece;
};
inline void hold() { Holder h; } // expected-warning {{[confine-new]}}

template <class T> struct Factory {
  virtual T *make() { return new T; }
  virtual T *spare() { return new T; }
};
struct Pieces { std::vector<Piece> all; };
class [[conf::owner]] Game {
  Factory<Piece> factory;
  Pieces pieces;
};
inline void play() { Game g; }

class Source {
  virtual std::string &storage() = 0;
  virtual const std::string &title() const = 0;
protected:
  virtual void filled(std::string &) {}
public:
  std::string &text() { return storage(); }
  std::size_t width() const { return title().size(); }
};
class [[conf::owner]] File : public Source {
  std::string content;
  std::string &storage() override { return content; } // expected-warning {{[confine-return]}}
  const std::string &title() const override { return content; }
public:
  void load() { filled(content); }
};
