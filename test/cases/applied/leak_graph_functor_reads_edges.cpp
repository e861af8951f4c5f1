// A graph's template traversal passes an adjacency vector by const reference to the client's lambda.
#include <queue>
#include <vector>

class [[conf::owner]] Digraph {
public:
  int addVertex() {
    out_.emplace_back();
    return static_cast<int>(out_.size()) - 1;
  }
  void addEdge(int from, int to) { out_.at(from).push_back(to); }
  std::vector<int> successors(int v) const { return out_.at(v); }

  template <class F> void breadthFirst(int start, F visit) const {
    for (int v : order(start)) visit(v);
  }
  template <class F> void eachAdjacency(int start, F visit) const {
    for (int v : order(start))
      visit(v, out_[v]); // LEAK
  }

private:
  std::vector<int> order(int start) const;
  std::vector<std::vector<int>> out_;
};

std::vector<int> Digraph::order(int start) const {
  std::vector<int> result;
  std::vector<bool> seen(out_.size());
  std::queue<int> todo;
  todo.push(start);
  seen[start] = true;
  for (; !todo.empty(); todo.pop()) {
    result.push_back(todo.front());
    for (int w : out_[todo.front()]) {
      if (seen[w]) continue;
      seen[w] = true;
      todo.push(w);
    }
  }
  return result;
}

int main() {
  Digraph g;
  int a = g.addVertex(), b = g.addVertex(), total = 0;
  g.addEdge(a, b);
  g.breadthFirst(a, [&](int v) { total += v; });
  const std::vector<int> *kept = nullptr;
  g.eachAdjacency(a, [&](int, const std::vector<int> &e) { kept = &e; }); // LEAK
  return total + (kept != nullptr);
}
