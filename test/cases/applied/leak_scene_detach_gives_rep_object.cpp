// A scene transfers a node out by unique_ptr, which gives the client an object of a rep class.
#include <algorithm>
#include <memory>
#include <string>
#include <vector>

struct [[conf::rep]] SceneNode {
  std::string name;
  float opacity = 1;
};

class [[conf::owner]] Scene {
public:
  Scene() = default;
  Scene(Scene &&) = default;
  Scene &operator=(Scene &&) = default;
  void add(const std::string &name);
  void fade(const std::string &name, float by);
  std::vector<std::string> names() const;
  std::unique_ptr<SceneNode> detach(const std::string &name); // LEAK

private:
  using Nodes = std::vector<std::unique_ptr<SceneNode>>;
  Nodes::iterator locate(const std::string &name) {
    return std::find_if(nodes_.begin(), nodes_.end(),
                        [&](const auto &n) { return n->name == name; });
  }
  Nodes nodes_;
};

void Scene::add(const std::string &name) {
  nodes_.push_back(std::make_unique<SceneNode>());
  nodes_.back()->name = name;
}

void Scene::fade(const std::string &name, float by) {
  auto it = locate(name);
  if (it != nodes_.end()) (*it)->opacity *= by;
}

std::vector<std::string> Scene::names() const {
  std::vector<std::string> out;
  for (const auto &n : nodes_) out.push_back(n->name);
  return out;
}

std::unique_ptr<SceneNode> Scene::detach(const std::string &name) { // LEAK
  auto it = locate(name);
  if (it == nodes_.end()) return nullptr;
  std::unique_ptr<SceneNode> node = std::move(*it);
  nodes_.erase(it);
  return node; // LEAK
}
