// A subclass builds and inspects the base's rep through protected hooks and
// keeps only numbers in its own fields.
#include <memory>
#include <vector>

class [[conf::owner]] BufferPool {
public:
  virtual ~BufferPool() = default;

  void touch(int pageNo) {
    for (auto &f : frames_)
      if (f->pageNo == pageNo)
        return onHit(*f);
    frames_.push_back(makeFrame(pageNo));
  }

protected:
  struct [[conf::rep]] Frame {
    explicit Frame(int n) : pageNo(n) {}
    virtual ~Frame() = default;
    int pageNo;
  };
  virtual std::unique_ptr<Frame> makeFrame(int pageNo) {
    return std::make_unique<Frame>(pageNo);
  }
  virtual void onHit(Frame &) {}

private:
  std::vector<std::unique_ptr<Frame>> frames_;
};

class ClockPool : public BufferPool {
public:
  std::vector<int> hotPages() const { return hot_; }

protected:
  struct ClockFrame : Frame {
    using Frame::Frame;
    int uses = 0;
  };
  std::unique_ptr<Frame> makeFrame(int pageNo) override {
    return std::make_unique<ClockFrame>(pageNo);
  }
  void onHit(Frame &f) override {
    if (++static_cast<ClockFrame &>(f).uses == 3)
      hot_.push_back(f.pageNo);
  }

private:
  std::vector<int> hot_;
};

std::size_t scan() {
  ClockPool p;
  for (int i = 0; i < 8; ++i)
    p.touch(i % 2);
  return p.hotPages().size();
}
