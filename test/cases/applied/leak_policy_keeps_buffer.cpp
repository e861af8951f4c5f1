// A statically bound logging policy keeps the pointer it is shown in a global ring.
#include <cstdio>
#include <string>

const char *g_recent[8];
unsigned g_next;

struct PrintLog {
  static void note(const char *s) { std::puts(s); }
};
struct RingLog {
  static void note(const char *s) { g_recent[g_next++ % 8] = s; } // LEAK
};

template <class Log> class [[conf::owner]] Session {
  std::string user_;
  int requests_ = 0;

public:
  void login(const std::string &user) {
    user_ = user;
    Log::note("login");
    Log::note(user_.c_str()); // LEAK
  }
  int request() { return ++requests_; }
  std::string user() const { return user_; }
};

void run() {
  Session<PrintLog> a;
  a.login("ann");
  Session<RingLog> b;
  b.login("bob");
}
