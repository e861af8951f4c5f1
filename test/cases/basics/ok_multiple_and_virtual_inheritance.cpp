// The owner has two interfaces and its rep a diamond of bases, none of which
// lets `this` escape.
#include <memory>

struct Source {
  virtual ~Source() = default;
  virtual int read() = 0;
};

struct Sink {
  virtual ~Sink() = default;
  virtual void write(int value) = 0;
};

class Storage {
public:
  int uses() const { return uses_; }

protected:
  int value_ = 0;
  int uses_ = 0;
};

struct Loadable : virtual Storage {
  int load() {
    ++uses_;
    return value_;
  }
};

struct Storable : virtual Storage {
  void store(int value) {
    ++uses_;
    value_ = value;
  }
};

struct [[conf::rep]] Cell : Loadable, Storable {};

class [[conf::owner]] Mailbox : public Source, public Sink {
public:
  int read() override { return cell_->load(); }
  void write(int value) override {
    Storable &target = *cell_;
    target.store(value);
  }
  int uses() const { return cell_->uses(); }
  Source &source() { return *this; }
  Sink *sink() { return this; }

private:
  std::unique_ptr<Cell> cell_ = std::make_unique<Cell>();
};
