// What makes, releases, points into and keeps, without a body to read.
// RUN: %check %s %arg-allocates=obtain %arg-releases=retire %arg-keeps=Board::pin 2>&1 \
// RUN:   | FileCheck %s --implicit-check-not=warning:

#include <cstddef>
#include <cwchar>
#include <pwd.h>

extern "C" {
struct db;
int db_open(const char *path, db **made);
void db_close(db *);
int db_step(db *);
const char *db_column(db *, int);
const char *db_version(db *);
char *db_dup_text(db *);
void db_set_data(db *, void *);
}

class [[conf::owner]] Database {
  db *handle = nullptr;
  int rows;

public:
  explicit Database(const char *path) { db_open(path, &handle); }
  Database(Database &&) = delete;
  ~Database() { db_close(handle); }
  int step() { return db_step(handle); }
  const char *version() { return db_version(handle); }
  char *text() { return db_dup_text(handle); }
  void count() { db_set_data(handle, &rows); }

  // CHECK: :[[#@LINE+1]]:{{.*}} warning: {{.*}}'handle'{{.*}} [confine-return]
  db *raw() { return handle; }
  // CHECK: :[[#@LINE+1]]:{{.*}} warning: {{.*}}'handle'{{.*}} [confine-readonly]
  const char *column() { return db_column(handle, 0); }
  // CHECK: :[[#@LINE+1]]:{{.*}} warning: {{.*}}'rows'
  void countIn(db *theirs) { db_set_data(theirs, &rows); }
};

struct Pool {
  virtual void *take(std::size_t) = 0;
  virtual void giveBack(void *) = 0;
};
struct Hooks {
  void *(*get)(void *context, std::size_t);
  void (*drop)(void *context, void *memory);
};
struct Shelf {
  virtual void *at(std::size_t) = 0;
  virtual void append(void *) = 0;
};
int *obtain();
void retire(int *);
__attribute__((ownership_takes(malloc, 2))) void dismiss(int, int *);
struct Board {
  void pin(int *);
};

class [[conf::owner]] Buffers {
  Pool &pool;
  Hooks hooks;
  void *pooled = pool.take(8);
  void *hooked = hooks.get(nullptr, 8);
  int *named = obtain();
  int *attributed = obtain();
  int number;

public:
  Buffers(Pool &pool, Hooks hooks) : pool(pool), hooks(hooks) {}
  Buffers(Buffers &&) = delete;
  ~Buffers() {
    pool.giveBack(pooled);
    hooks.drop(nullptr, hooked);
    retire(named);
    dismiss(0, attributed);
  }
  // CHECK: :[[#@LINE+1]]:{{.*}} warning: {{.*}}'pooled'{{.*}} [confine-return]
  void *ofPool() { return pooled; }
  // CHECK: :[[#@LINE+1]]:{{.*}} warning: {{.*}}'hooked'{{.*}} [confine-return]
  void *ofHook() { return hooked; }
  // CHECK: :[[#@LINE+1]]:{{.*}} warning: {{.*}}'named'{{.*}} [confine-return]
  int *ofOption() { return named; }
  // CHECK: :[[#@LINE+1]]:{{.*}} warning: {{.*}}'attributed'{{.*}} [confine-return]
  int *ofAttribute() { return attributed; }
  // CHECK: :[[#@LINE+1]]:{{.*}} warning: {{.*}}'number'{{.*}} [confine-argument]
  void list(Shelf &shelf) { shelf.append(&number); }
  // CHECK: :[[#@LINE+1]]:{{.*}} warning: {{.*}}'number'
  void post(Board &board) { board.pin(&number); }
};

class [[conf::owner]] Scratch {
  wchar_t wide[8];
  char bytes[512];

public:
  // CHECK: :[[#@LINE+1]]:{{.*}} warning: {{.*}}'wide'
  const wchar_t *dot() const { return wcschr(wide, L'.'); }
  passwd user() {
    passwd record, *found;
    getpwuid_r(0, &record, bytes, sizeof bytes, &found);
    // CHECK: :[[#@LINE+1]]:{{.*}} warning: {{.*}}'bytes'{{.*}} [confine-return]
    return record;
  }
};
