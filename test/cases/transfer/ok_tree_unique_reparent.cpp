// A unique_ptr child moves to another scene and gets its new parent.
#include <algorithm>
#include <memory>
#include <string>
#include <vector>

class [[conf::owner]] Scene {
  struct [[conf::rep]] Item {
    std::string name;
    Item *parent = nullptr;
    std::vector<std::unique_ptr<Item>> children;
  };
  std::unique_ptr<Item> root_ = std::make_unique<Item>();

  void attach(std::unique_ptr<Item> item) {
    item->parent = root_.get();
    root_->children.push_back(std::move(item));
  }

public:
  void addLayer(const std::string &name) {
    auto item = std::make_unique<Item>();
    item->name = name;
    attach(std::move(item));
  }
  bool moveLayer(const std::string &name, Scene &dest) {
    auto &layers = root_->children;
    auto it = std::find_if(layers.begin(), layers.end(),
                           [&](const auto &l) { return l->name == name; });
    if (it == layers.end())
      return false;
    std::unique_ptr<Item> layer = std::move(*it);
    layers.erase(it);
    dest.attach(std::move(layer));
    return true;
  }
};
