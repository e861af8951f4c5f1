// Smart pointers, wrappers, tuples, threads, streams and C.
// RUN: %verify %s
#include <any>
#include <atomic>
#include <charconv>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <functional>
#include <future>
#include <memory>
#include <mutex>
#include <optional>
#include <pthread.h>
#include <sstream>
#include <string>
#include <syslog.h>
#include <thread>
#include <tuple>
#include <variant>
#include <vector>

struct Part { int n; };
extern std::atomic<Part *> published;
void *work(void *);

class [[conf::owner]] Box {
public:
  Part *raw() { return part.get(); } // expected-warning {{[confine-return]}}
  Part &maybe() { return optional.value(); } // expected-warning {{[confine-return]}}
  int *number() { return std::get_if<int>(&choice); } // expected-warning {{[confine-return]}}
  std::string &second() { return std::get<1>(both); } // expected-warning {{[confine-return]}}
  std::any erased() { return part.get(); } // expected-warning {{[confine-return]}}
  Part &anything() { return std::any_cast<Part &>(any); } // expected-warning {{[confine-return]}}
  std::variant<int, Part *> either() { return part.get(); } // expected-warning {{[confine-return]}}
  std::optional<std::string_view> name() const { return text; } // expected-warning {{[confine-readonly]}}
  std::tuple<int, Part *> pack() { return std::make_tuple(1, part.get()); } // expected-warning {{[confine-return]}}
  void unpack(int &n, Part *&p) { std::tie(n, p) = std::make_pair(1, part.get()); } // expected-warning {{[confine-return]}}
  std::shared_ptr<Part> unowned() { return {part.get(), [](Part *) {}}; } // expected-warning {{[confine-return]}}
  std::shared_ptr<Part *> boxed() { return std::make_shared<Part *>(part.get()); } // expected-warning {{[confine-return]}}
  void publish() { published.store(part.get()); } // expected-warning {{[confine-store]}}
  void promise(std::promise<Part *> &p) { p.set_value(part.get()); } // expected-warning {{[confine-return]}}
  std::function<void()> bound() { return std::bind(&Box::bump, std::ref(count)); } // expected-warning {{[confine-return]}}
  void spawn() { std::thread([&t = text] { t.clear(); }).detach(); } // expected-warning {{[confine-argument]}}
  void posix() { pthread_t t; pthread_create(&t, nullptr, work, part.get()); } // expected-warning {{[confine-argument]}}
  std::ostream &stream() { return log << 1; } // expected-warning {{[confine-return]}}
  std::streambuf *buffer() { return log.rdbuf(); } // expected-warning {{[confine-return]}}
  std::mutex &lockable() { return mutex; } // expected-warning {{[confine-return]}}
  const char *found() const { return std::strchr(text.c_str(), ':'); } // expected-warning {{[confine-readonly]}}
  void parse(char **end) { std::strtol(digits, end, 10); } // expected-warning {{[confine-return]}}
  char *format() { return std::to_chars(digits, digits + 8, count).ptr; } // expected-warning {{[confine-return]}}
  std::uint64_t handle() { return reinterpret_cast<std::uint64_t>(part.get()) | 1; } // expected-warning {{[confine-return]}}
  void visit(const std::function<void(int &)> &f) {
    std::visit([&](auto &v) { if constexpr (std::is_same_v<decltype(v), int &>) f(v); }, choice); // expected-warning {{[confine-argument]}}
  }
  void apply(void (*f)(int &, std::string &)) { std::apply(f, both); } // expected-warning {{[confine-argument]}}

  void announce() { openlog(text.c_str(), 0, 0); } // expected-warning {{[confine-readonly]}}
  void lend(std::FILE *f) { std::setvbuf(f, digits, _IOFBF, 8); } // expected-warning {{[confine-return]}}
  void redirect(std::ostream &os) { os.rdbuf(log.rdbuf()); } // expected-warning {{[confine-return]}}
  void manipulate(std::ostream &(*f)(std::ostream &)) { log << f; } // expected-warning {{[confine-argument]}}

  void flush() { log << std::endl << std::hex; }
  Part value() const { return optional.value_or(Part{}); }
  std::any copy() const { return text; }
  std::any same() const { return any; }
  Part cast() const { return std::any_cast<Part>(any); }
  std::variant<int, std::string> current() const { return choice; }
  std::tuple<int, std::string> tuple() const { return both; }
  std::tuple<int, std::string> tied() const { return std::tie(count, text); }
  void split(int &n, std::string &s) const { std::tie(n, s) = both; }
  std::unique_ptr<Part> clone() const { return std::make_unique<Part>(*part); }
  std::shared_ptr<const std::string> snapshot() const { return std::make_shared<const std::string>(text); }
  std::unique_ptr<Part> release() { return std::move(part); }
  Part *detach() { return part.release(); }
  std::unique_lock<std::mutex> lock() { return std::unique_lock(mutex); }
  std::function<void()> later() { return std::bind(&Box::touch, this, text); }
  void run() { std::thread(&Box::touch, this, text).join(); }
  std::future<int> ask() { return std::async(std::launch::async, [this] { return count; }); }
  std::ostream &print(std::ostream &os) const { return os << text << digits << part.get(); }
  std::string str() const { return log.str(); }
  char *dup() const { return strdup(text.c_str()); }
  char *write(char *out) const { return std::strcpy(out, text.c_str()); }
  std::FILE *open() const { return std::fopen(text.c_str(), "r"); }
  const char *env() const { return std::getenv(text.c_str()); }
  std::size_t hash() const { return std::hash<Part *>()(part.get()); }
  std::size_t misalignment() const { return reinterpret_cast<std::uintptr_t>(digits) & 7; }
  std::ptrdiff_t offset(const char *p) const { return p - digits; }
  Part *peer() const { return other.load(); }
  void setPeer(Part *p) { other = p; }

private:
  static void bump(int &n) { ++n; }
  void touch(std::string s) { text = s; }
  std::unique_ptr<Part> part;
  std::optional<Part> optional;
  std::variant<int, std::string> choice;
  std::tuple<int, std::string> both;
  std::any any;
  std::string text;
  std::ostringstream log;
  std::mutex mutex;
  std::atomic<Part *> other;
  char digits[8];
  int count;
};
