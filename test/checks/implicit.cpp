// Constructors, destructors and assignments that run without being written.
// RUN: %verify %s
// RUN: %verify %s -std=c++14
#include <istream>
#include <memory>
#include <string>
#include <vector>

struct Sink { virtual void send(const char *); };
class Message {
  Sink &sink;
  const char *text = nullptr;

public:
  Message(Sink &to) : sink(to) {}
  Message &operator<<(const char *more) { text = more; return *this; }
  ~Message() { sink.send(text); }
};

class [[conf::owner]] Account {
  std::string user;

public:
  void audit(Sink &to) { Message(to) << user.c_str(); } // expected-warning {{[confine-readonly]}}
  void ping(Sink &to) { Message(to) << "ping"; }
};

// Nothing in this file constructs the owners below.
struct Scratch {
  char bytes[8];
  char *next = bytes;
};
class [[conf::owner]] Writer {
  Scratch scratch;

public:
  Writer(Writer &&) = delete;
  char *next() { return scratch.next; } // expected-warning {{[confine-return]}}
};

struct Source { virtual ~Source() = default; virtual const char *peek() = 0; };
struct Memory : Source {
  std::string text;
  const char *peek() override { return text.c_str(); }
};
class [[conf::owner]] Reader {
  std::unique_ptr<Source> source = std::make_unique<Memory>();

public:
  const char *peek() { return source->peek(); } // expected-warning {{[confine-readonly]}}
};

class [[conf::owner]] Cursor { // expected-warning {{memberwise copy assignment of 'Cursor' shares}}
  int cells[4];
  int *at = cells;

public:
  Cursor(const Cursor &) = delete;
};

struct Window : std::streambuf, std::istream {
  Window(char *from, char *to) : std::istream(this) { setg(from, from, to); }
};
class [[conf::owner]] Blob : public std::streambuf {
  char bytes[8];

public:
  Blob() { setp(bytes, bytes + 8); }
  std::istream *open() { return new Window(bytes, bytes + 8); } // expected-warning {{[confine-return]}}
};
