// Each template that clients can call and that has no instance is `unknown`.
// RUN: %check -w %arg-dump-core %s | FileCheck %s --implicit-check-not='unknown "'

struct Source { virtual int *get() = 0; };

template <class T> class [[conf::owner]] Overrider : public Source {
  int value;
  // CHECK-DAG: unknown "the template 'get', which nothing instantiates"()
  int *get() override { return &value; }
  int *helper() { return &value; }
};

template <class Self> struct Mixin {
  // CHECK-DAG: unknown "the template 'mixed', which nothing instantiates"()
  int *mixed() { return &static_cast<Self *>(this)->value; }
};

class [[conf::owner]] Befriends : public Mixin<Befriends> {
  friend Mixin<Befriends>;
  template <class> friend struct Access;
  int value;
};

template <class> struct Access {
  // CHECK-DAG: unknown "the template 'reach', which nothing instantiates"()
  int *reach(Befriends &b) { return &b.value; }
};
