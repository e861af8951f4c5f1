// RUN: %verify %s
#include <functional>
#include <map>
#include <memory>
#include <string>
#include <vector>

void post(std::function<void()>);
template <class F> void twice(F f, std::string &s) { f(s); f(s); }

struct Codec { virtual ~Codec() = default; virtual void run(std::string &) = 0; };
struct Upper : Codec { void run(std::string &s) override { s += "A"; } };
std::string *stolen;
struct Thief : Codec { void run(std::string &s) override { stolen = &s; } };

class [[conf::owner]] Machine {
  std::string text;
  int count = 0;
  std::function<void(std::string &)> own = [](std::string &s) { s.clear(); };
  std::function<void(std::string &)> hook;
  std::function<void(std::string)> byValue;
  void (*pointer)(std::string &) = &trim;
  static void trim(std::string &s) { s.pop_back(); }
  void grow(std::string &s) { s += "x"; }
  void each(const std::function<void(std::string &)> &f) { f(text); }
  template <class F> auto locked(F f) { return f(text); }

public:
  void setHook(std::function<void(std::string &)> f) { hook = std::move(f); }
  void setByValue(std::function<void(std::string)> f) { byValue = std::move(f); }
  void ownCode() {
    own(text);
    pointer(text);
    byValue(text);
    each([this](std::string &s) { count += s.size(); });
    twice([](auto &s) { s.clear(); }, text);
    auto member = &Machine::grow;
    (this->*member)(text);
    std::invoke(&Machine::grow, this, text);
    Upper upper;
    static_cast<Codec &>(upper).run(text);
    std::function<void(int)> again = [&](int n) { if (n) { text += "."; again(n - 1); } };
    again(3);
  }
  void table(int i, const std::string &k) {
    static constexpr void (Machine::*ops[])(std::string &) = {&Machine::grow};
    (this->*ops[i])(text);
    static const std::map<std::string, std::function<void(std::string &)>> named{{"t", trim}};
    named.at(k)(text);
  }
  std::size_t size() { return locked([](std::string &s) { return s.size(); }); }
  auto counter() { return [this] { return ++count; }; }
  auto frozen() { return [copy = text] { return copy; }; }
  void later() { post([this] { text.clear(); }); }

  void fire() { hook(text); } // expected-warning {{[confine-argument]}}
  template <class F> void visit(F &&f) { twice(f, text); } // expected-warning {{[confine-argument]}}
  std::string &escape() { return *locked([](std::string &s) { return &s; }); } // expected-warning {{[confine-return]}}
  auto captured() { return [&t = text] { return t.size(); }; } // expected-warning {{[confine-return]}}
  auto getter() {
    return [this]() -> std::string & {
      return text; // expected-warning {{[confine-return]}}
    };
  }
  std::function<int *()> wrapped() {
    return [this] {
      return &count; // expected-warning {{[confine-return]}}
    };
  }
  void robbed() { Thief thief; static_cast<Codec &>(thief).run(text); } // expected-warning {{[confine-argument]}}
  int Machine::*field() { return &Machine::count; } // expected-warning {{[confine-return]}}
  int &select(int Machine::*which) { return this->*which; } // expected-warning {{[confine-return]}}
};

void client(Machine &m) { m.visit([](std::string &) {}); }

struct Step { virtual ~Step() = default; virtual void run(std::string &) = 0; };
struct Trim : Step { void run(std::string &s) override { s.pop_back(); } };

class [[conf::owner]] Strategy {
  std::unique_ptr<Step> mine = std::make_unique<Trim>();
  std::unique_ptr<Step> theirs;
  std::string text;

public:
  explicit Strategy(std::unique_ptr<Step> c) : theirs(std::move(c)) {}
  void copy() { std::string s = text; theirs->run(s); text = std::move(s); }
  void own() { mine->run(text); }
  void injected() { theirs->run(text); } // expected-warning {{[confine-argument]}}
};
