// Where the translation loses track of a reference, it says so with `unknown`.
// RUN: %check -w %arg-dump-core %s > %t
// RUN: FileCheck %s --implicit-check-not='unknown "' < %t
// RUN: confine core print %t > /dev/null

#include <csetjmp>
#include <cstdarg>
#include <cstdint>
#include <new>

struct Header { int *spare; };
struct Box { alignas(int *) char room[sizeof(int *)]; };
struct Problem { int *where; };
struct Publisher {
  int *value, **out;
  ~Publisher() { *out = value; }
};
struct Tidy {
  int *value;
  ~Tidy() { delete value; }
};
void risky();

class [[conf::owner]] Ledger {
  int total;
  unsigned long plain;
  std::uintptr_t tagged;

public:
  void followed() {
    tagged = reinterpret_cast<std::uintptr_t>(&total) | 1;
    total = *reinterpret_cast<int *>(tagged & ~std::uintptr_t(1)) + tagged % 8;
    void *none = reinterpret_cast<void *>(-1);
    delete new Tidy{new int};
    try { risky(); } catch (const Problem &) {}
  }

  // CHECK-DAG: := unknown "a pointer that is made from an integer"()
  int *fromInteger() { return reinterpret_cast<int *>(plain); }
  // CHECK-DAG: unknown "an address that is kept in a plain integer"({{.*}}self.total
  void toInteger() { plain = reinterpret_cast<unsigned long>(&total); }
  // CHECK-DAG: unknown "an address that is kept in a plain number"(self.tagged)
  double toNumber() { return tagged; }
  // CHECK-DAG: := unknown "a pointer that steps out of its object"()
  int *stepBack(char *inside) { return reinterpret_cast<Header *>(inside - 8)->spare; }
  // CHECK-DAG: unknown "a store into memory that is not followed"({{.+}})
  void localBytes() {
    char room[sizeof(int *)];
    *reinterpret_cast<int **>(room) = &total;
  }
  // CHECK-DAG: unknown "references that are copied as bytes"({{.+}})
  void boxed(Box &box) { new (box.room) Header{&total}; }
  // CHECK-DAG: := unknown "references that are copied as bytes"()
  void castInto(Box &box) { *reinterpret_cast<int **>(box.room) = &total; }
  // CHECK-DAG: := unknown "a cast between unrelated types that hold references"()
  int *firstMember(Header &header) { return *static_cast<int **>(static_cast<void *>(&header)); }
  // CHECK-DAG: unknown "a call of '{{.*}}setjmp', which returns twice"()
  void again(std::jmp_buf where) { setjmp(where); }
  // CHECK-DAG: unknown "an owner that may share its block of memory with its rep"()
  static Ledger *inBlock(void *block) { return new (block) Ledger; }
  // CHECK-DAG: := unknown "a variable argument list"()
  void variadic(va_list rest) { *va_arg(rest, int **) = &total; }
  // CHECK-DAG: unknown "a pointer to the data member 'total'"()
  void memberPointer(int Ledger::*&out) { out = &Ledger::total; }
  // CHECK-DAG: := unknown "an exception that client code may have thrown"()
  void intoException() {
    try { risky(); } catch (Problem &problem) { problem.where = &total; }
  }
  // CHECK-DAG: unknown "the destructor of 'Publisher', which is not followed for this object"()
  void onHeap(int **out) { delete new Publisher{&total, out}; }
  // CHECK-DAG: unknown "the destructor of 'later', which is not followed on this way out"(
  void unwound(int **out) {
    Publisher later{&total, out};
    throw 1;
  }
  // CHECK-DAG: unknown "the template 'each', which nothing instantiates"()
  template <class F> void each(F f) { f(total); }
  // CHECK-DAG: unknown "a call of 'visit' on a class that the client chooses"({{.*}}self.total
  template <class Visitor> void accept(Visitor &v) { v.visit(total); }
};

struct Reader { void visit(int &) {} };
template void Ledger::accept(Reader &);

template <class T> class [[conf::owner]] Unused {
  T items[4];
  int count;

public:
  int size() const { return count; }
  T &front() { return items[0]; }
  // CHECK-DAG: unknown "the template 'data', which nothing instantiates"()
  T *data() { return items; }
};
