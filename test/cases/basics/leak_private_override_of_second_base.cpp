// A private override returns a member's address, and clients can call it through the second base class.
struct Resettable {
  virtual ~Resettable() = default;
  virtual void reset() = 0;
};

struct Tunable {
  virtual ~Tunable() = default;
  virtual int* parameter() = 0;
};

class [[conf::owner]] Amplifier : public Resettable, public Tunable {
public:
  void setGain(int gain) { *gainSlot() = gain > 10 ? 10 : gain; }
  int amplify(int sample) const { return sample * gain_; }

private:
  void reset() override { *gainSlot() = 1; }
  int* gainSlot() { return &gain_; }
  int* parameter() override { // LEAK
    return &gain_; // LEAK
  }

  int gain_ = 1;
};
