// An indexed list with owner pointers hands single entries to another cache.
#include <functional>
#include <mutex>
#include <unordered_map>
#include <utility>

class [[conf::owner]] Lru {
  struct [[conf::rep]] E {
    int k;
    E *prev = nullptr, *next = nullptr;
    Lru *home;
  };
  std::unordered_map<int, E *> idx;
  E *head = nullptr, *tail = nullptr;
  std::function<void(int)> onEvict;
  std::mutex m;
  void unlink(E *e) {
    (e->prev ? e->prev->next : head) = e->next;
    (e->next ? e->next->prev : tail) = e->prev;
  }
  void front(E *e) {
    e->prev = nullptr;
    e->next = head;
    (head ? head->prev : tail) = e;
    head = e;
    e->home = this;
  }

public:
  Lru(Lru &&o)
      : idx(std::move(o.idx)), head(std::exchange(o.head, nullptr)),
        tail(std::exchange(o.tail, nullptr)) {
    for (auto &kv : idx)
      kv.second->home = this;
  }
  void put(int k) {
    E *e = new E{k};
    front(e);
    idx[k] = e;
  }
  void demote(Lru &o) {
    std::scoped_lock l(m, o.m);
    E *e = tail;
    if (!e)
      return;
    unlink(e);
    idx.erase(e->k);
    o.front(e);
    o.idx[e->k] = e;
    onEvict(e->k);
  }
  void move(int k, Lru &o) {
    auto it = idx.find(k);
    if (it == idx.end())
      return;
    E *e = it->second;
    idx.erase(it);
    unlink(e);
    o.front(e);
    o.idx.emplace(k, e);
  }
};
