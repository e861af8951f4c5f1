// Members that reach clients without a public method of the owner's own.
// RUN: %verify %s
#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

class [[conf::owner]] Base {
protected:
  int *raw() { return &count; } // expected-warning {{[confine-return]}}
  int *kept() { return &count; }
  int size() { return count; }
  std::vector<int> items;
  int count = 0;
};
struct Open : Base {
  using Base::items; // expected-warning {{[confine-return]}}
  using Base::raw;
  using Base::size;

protected:
  using Base::kept;
};

class [[conf::owner]] Path : std::vector<std::string> {
public:
  using vector::vector;
  using vector::clear;
  using vector::push_back;
  using vector::size;
  using vector::begin; // expected-warning {{[confine-return]}}
  using vector::operator[]; // expected-warning {{[confine-return]}}
};

template <class T> class [[conf::owner]] Stack : std::vector<T> {
public:
  using std::vector<T>::back;
  using std::vector<T>::data; // expected-warning {{[confine-return]}}
};
template class Stack<int>;

class [[conf::owner]] Observers : std::vector<Base *> {
public:
  using vector::empty;
  using vector::pop_back;
  using vector::value_type;
};

inline std::vector<int *> gauges;
inline int enrol(int *gauge) { gauges.push_back(gauge); return 0; }
class [[conf::owner]] Metered {
  int count = 0;
  int id = enrol(&count); // expected-warning {{[confine-argument]}}
};

class [[conf::owner]] Setting {
  std::string text;
  int count = 0;

public:
  template <class T> T as() const { return text; } // expected-warning {{[confine-readonly]}}
  template <class T> T to() { return T(count); } // expected-warning {{[confine-return]}}
  template <class T> T copy() const { return text; }
};
void read(Setting &s) {
  s.as<std::string_view>();
  s.to<std::reference_wrapper<int>>();
  s.copy<std::string>();
}
