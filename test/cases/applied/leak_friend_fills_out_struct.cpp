// A public static method of a friend class writes a pointer to the owner's vertices into the caller's struct.
#include <cstddef>
#include <vector>

struct Vertex { float x, y, z; };

struct MeshInfo {
  std::size_t count = 0;
  Vertex first{};
  const Vertex* vertices = nullptr;
};

class [[conf::owner]] Mesh {
  friend class MeshInspector;

public:
  void add(const Vertex& v) { vertices_.push_back(v); }

private:
  std::vector<Vertex> vertices_;
};

class MeshInspector {
public:
  static bool empty(const Mesh& m) { return m.vertices_.empty(); }

  static void describe(const Mesh& m, MeshInfo* out) {
    out->count = m.vertices_.size();
    if (empty(m)) return;
    out->first = m.vertices_.front();
    out->vertices = m.vertices_.data(); // LEAK
  }
};

std::size_t editorPanel() {
  Mesh m;
  m.add({0, 1, 0});
  MeshInfo info;
  MeshInspector::describe(m, &info);
  return info.count;
}
