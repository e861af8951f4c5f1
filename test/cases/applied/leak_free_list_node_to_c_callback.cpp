// A pooled request node is passed to the client's C callback as its context pointer.
#include <cstddef>

typedef void (*done_fn)(int status, void *context);

class [[conf::owner]] RequestPool {
  struct Request {
    Request *next;
    done_fn done;
    void *user;
  };
  Request slots_[16];
  Request *free_, *busy_;

public:
  RequestPool() : free_(NULL), busy_(NULL) {
    for (Request &r : slots_) {
      r.next = free_;
      free_ = &r;
    }
  }
  RequestPool(const RequestPool &) = delete;
  RequestPool &operator=(const RequestPool &) = delete;
  bool submit(done_fn done, void *user) {
    Request *r = free_;
    if (!r) return false;
    free_ = r->next;
    r->done = done;
    r->user = user;
    r->next = busy_;
    busy_ = r;
    return true;
  }
  void complete() {
    Request *r = busy_;
    if (!r) return;
    busy_ = r->next;
    r->done(0, r->user);
    r->next = free_;
    free_ = r;
  }
  void cancelAll() {
    while (Request *r = busy_) {
      busy_ = r->next;
      r->done(-1, r); // LEAK
      r->next = free_;
      free_ = r;
    }
  }
};
