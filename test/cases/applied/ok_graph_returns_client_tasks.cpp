// A dependency graph sorts its vertices and returns only the client's task
// pointers read out of them.
#include <deque>
#include <memory>
#include <stdexcept>
#include <string>
#include <unordered_map>
#include <vector>

struct Task {
  virtual ~Task() = default;
  virtual void run(std::size_t dependents) = 0;
};

class [[conf::owner]] TaskGraph {
public:
  void depend(Task *before, Task *after);
  std::vector<Task *> schedule() const;
  void runAll() {
    for (Task *t : schedule())
      t->run(vertices_.at(t)->out.size());
  }

private:
  struct [[conf::rep]] Vertex {
    Task *task = nullptr;
    std::vector<Vertex *> out;
    int inDegree = 0;
  };
  Vertex &vertex(Task *t) {
    auto [it, fresh] = vertices_.try_emplace(t);
    if (fresh) {
      it->second = std::make_unique<Vertex>();
      it->second->task = t;
    }
    return *it->second;
  }
  std::unordered_map<Task *, std::unique_ptr<Vertex>> vertices_;
};

void TaskGraph::depend(Task *before, Task *after) {
  Vertex &to = vertex(after);
  vertex(before).out.push_back(&to);
  ++to.inDegree;
}

std::vector<Task *> TaskGraph::schedule() const {
  std::unordered_map<const Vertex *, int> seen;
  std::deque<const Vertex *> ready;
  for (const auto &[task, v] : vertices_)
    if (v->inDegree == 0)
      ready.push_back(v.get());
  std::vector<Task *> order;
  for (; !ready.empty(); ready.pop_front()) {
    order.push_back(ready.front()->task);
    for (const Vertex *w : ready.front()->out)
      if (++seen[w] == w->inDegree)
        ready.push_back(w);
  }
  if (order.size() != vertices_.size())
    throw std::runtime_error("cycle");
  return order;
}
