// A concept/model wrapper deep-copies its rep and exposes only the client's own
// value.
#include <memory>
#include <ostream>
#include <utility>

class [[conf::owner]] Drawable {
  struct [[conf::rep]] Concept {
    virtual ~Concept() = default;
    virtual std::unique_ptr<Concept> clone() const = 0;
    virtual void draw(std::ostream &) const = 0;
  };
  template <class T> struct Model final : Concept {
    T value;
    explicit Model(T v) : value(std::move(v)) {}
    std::unique_ptr<Concept> clone() const override {
      return std::make_unique<Model>(value);
    }
    void draw(std::ostream &os) const override { value.draw(os); }
  };
  std::unique_ptr<Concept> self_;

public:
  template <class T>
  explicit Drawable(T v) : self_(std::make_unique<Model<T>>(std::move(v))) {}
  Drawable(const Drawable &o) : self_(o.self_->clone()) {}
  Drawable(Drawable &&) = default;
  Drawable &operator=(Drawable o) {
    self_.swap(o.self_);
    return *this;
  }
  template <class T> T *target() {
    auto *m = dynamic_cast<Model<T> *>(self_.get());
    return m ? &m->value : nullptr;
  }
  void draw(std::ostream &os) const { self_->draw(os); }
};

struct Circle {
  int r;
  void draw(std::ostream &os) const { os << r; }
};
void use(std::ostream &os) {
  Drawable d(Circle{2});
  d.target<Circle>()->r = 3;
  d.draw(os);
}
