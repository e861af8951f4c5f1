// A pointer from data() passes through three private methods before a public method returns it.
#include <vector>

class [[conf::owner]] Grid {
public:
  Grid(int width, int height) : width_(width), cells_(width * height) {}
  int get(int x, int y) { return *cell(x, y); }
  void set(int x, int y, int value) { *cell(x, y) = value; }
  int width() const { return width_; }
  int* scanline(int y) { // LEAK
    return cell(0, y); // LEAK
  }

private:
  int* origin() { return cells_.data(); }
  int* row(int y) { return origin() + y * width_; }
  int* cell(int x, int y) { return row(y) + x; }

  int width_;
  std::vector<int> cells_;
};
