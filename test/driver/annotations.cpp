// RUN: %check %s %arg-owner=Alias %arg-client=Fine::method -Xclang -verify

[[conf::owner]] int variable; // expected-warning {{'conf::owner' only applies to classes [confine-annotation]}}
[[conf::rep]] void function(); // expected-warning {{'conf::rep' only applies to classes and non-static data members}}
void parameter([[conf::client]] int *p); // expected-warning {{'conf::client' only applies to non-static data members}}
enum [[conf::view]] Colour { Red }; // expected-warning {{'conf::view' only applies to classes}}
class [[conf::owner(1)]] Arguments {}; // expected-warning {{'conf::owner' takes no arguments}}

class [[conf::rep]] [[conf::view]] Both {}; // expected-warning {{'Both' cannot be both 'rep' and 'view'}}
class Heir : Both {};

template <class T> class [[conf::owner]] Fields {
  [[conf::rep]] [[conf::client]] int *both; // expected-warning {{'both' cannot be both 'rep' and 'client'}}
  [[conf::module]] int field; // expected-warning {{'conf::module' only applies to functions and classes}}
  Fields(const Fields &) = delete;
  Fields &operator=(const Fields &) = delete;
};
static_assert(sizeof(Fields<int>) == sizeof(Fields<char>), "");

class Forgotten {
  [[conf::rep]] int *p; // expected-warning {{'p' is marked 'rep', but 'Forgotten' is neither an owner nor part of one}}
};

struct Part {
  [[conf::rep]] int *p;
};
class [[conf::owner]] [[conf::rep]] Fine {
  Part parts[2];
  void method(); // expected-warning {{option 'client=Fine::method' names this, but only applies to non-static data members}}

public:
  Fine(const Fine &) = delete;
  Fine &operator=(const Fine &) = delete;
};
using Alias = Fine; // expected-warning {{option 'owner=Alias' names an alias}}
