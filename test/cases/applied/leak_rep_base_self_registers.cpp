// The base class of a rep class enrols this in a global list from its constructor.
#include <memory>
#include <vector>

class Tickable;
std::vector<Tickable*> g_tickList;

class Tickable {
public:
  Tickable() { // LEAK
    g_tickList.push_back(this); // LEAK
  }
  virtual ~Tickable() = default;
  virtual void Tick(float dt) = 0;
};

class [[conf::owner]] Animator {
  class [[conf::rep]] Tween : public Tickable { // LEAK
  public:
    explicit Tween(float seconds) : Left(seconds) {} // LEAK
    void Tick(float dt) override { Left -= dt; }
    float Left;
  };

public:
  void Play(float seconds) {
    Tweens.push_back(std::make_unique<Tween>(seconds)); // LEAK
  }

  bool Busy() const {
    for (const auto& t : Tweens)
      if (t->Left > 0) return true;
    return false;
  }

private:
  std::vector<std::unique_ptr<Tween>> Tweens;
};

bool Intro() {
  Animator a;
  a.Play(2.f);
  return a.Busy();
}
