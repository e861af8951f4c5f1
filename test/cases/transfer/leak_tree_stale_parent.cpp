// A moved unique_ptr subtree keeps its parent pointer into the old outline.
#include <memory>
#include <string>
#include <vector>

class [[conf::owner]] Outline {
  struct [[conf::rep]] Section {
    std::string title;
    Section *parent = nullptr;
    std::vector<std::unique_ptr<Section>> children;
  };
  std::unique_ptr<Section> root_ = std::make_unique<Section>();

public:
  void addChapter(const std::string &title) {
    auto s = std::make_unique<Section>();
    s->title = title;
    s->parent = root_.get();
    root_->children.push_back(std::move(s));
  }
  std::string parentTitle(std::size_t i) const {
    return root_->children.at(i)->parent->title;
  }
  void moveLastChapter(Outline &dest) {
    if (root_->children.empty())
      return;
    auto chapter = std::move(root_->children.back());
    root_->children.pop_back();
    dest.root_->children.push_back(std::move(chapter)); // LEAK
  }
};
