// Each exposure carries one of the three forms of suppression comment.
#include <string>
#include <vector>

class [[conf::owner]] Mesh {
public:
  void rename(const std::string &name) { name_ = name; }
  void addVertex(float height) { heights_.push_back(height); }
  float height(int index) const { return heights_[index]; }
  const std::string &name() const {
    return name_; // NOLINT
  }
  float *upload() {
    return heights_.data(); // NOLINT(confine-return)
  }
  std::vector<float> &heights() {
    // NOLINTNEXTLINE
    return heights_;
  }

private:
  std::string name_;
  std::vector<float> heights_;
};
