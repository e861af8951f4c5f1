// With a deduced return type, std::tie yields references to private fields rather than copies.
#include <string>
#include <tuple>

class [[conf::owner]] Version {
public:
  Version(int release, int patch) : release_(release), patch_(patch) {}

  bool operator<(const Version& other) const {
    return std::tie(release_, patch_) < std::tie(other.release_, other.patch_);
  }

  auto numbers() const { return std::make_tuple(release_, patch_); }

  auto sort_key() const {  // LEAK
    return std::tie(release_, patch_);  // LEAK
  }

  void bump() { ++patch_; }
  std::string text() const { return std::to_string(release_) + "." + std::to_string(patch_); }

private:
  int release_;
  int patch_;
};
