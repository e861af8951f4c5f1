// A property getter wraps the address of a private member in std::any on one branch.
#include <any>
#include <string>
#include <vector>

namespace ui {
enum class Role { Text, Width, Selection };

class [[conf::owner]] ListBox {
public:
  void setText(const std::string& t) { text_ = t; }
  void select(int row) { selection_.push_back(row); }

  std::any property(Role role) {
    switch (role) {
      case Role::Text:
        return text_;
      case Role::Width:
        return std::make_any<int>(width_);
      case Role::Selection:
        return std::any(&selection_); // LEAK
    }
    return {};
  }

private:
  std::string text_;
  int width_ = 120;
  std::vector<int> selection_;
};
}  // namespace ui

bool probe() {
  ui::ListBox box;
  box.select(3);
  return box.property(ui::Role::Width).has_value();
}
