// std::apply spreads a tie of private column vectors over a client's std::function.
#include <functional>
#include <tuple>
#include <vector>

namespace fx {
class [[conf::owner]] ParticlePool {
public:
  using Kernel = std::function<void(std::vector<float>&, std::vector<float>&)>;

  void spawn(float x, float v) {
    pos_.push_back(x);
    vel_.push_back(v);
  }

  void clear() {
    std::apply([](auto&... column) { (column.clear(), ...); }, columns());
  }

  void run(const Kernel& kernel) {
    std::apply(kernel, columns()); // LEAK
  }

  std::tuple<float, float> at(std::size_t i) const { return {pos_[i], vel_[i]}; }

private:
  std::tuple<std::vector<float>&, std::vector<float>&> columns() {
    return std::tie(pos_, vel_);
  }
  std::vector<float> pos_, vel_;
};
}  // namespace fx

void frame(fx::ParticlePool& p, const fx::ParticlePool::Kernel& k) {
  p.spawn(0.f, 1.f);
  p.run(k);
  p.clear();
}
