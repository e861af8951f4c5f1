// The target of a marked field goes to a function with no visible body and no noescape promise.
int countNonZero([[clang::noescape]] const int* samples, int size);
void queueForPlayback(int* samples, int size); // LEAK
void reportPlayed(int size);

class [[conf::owner]] Clip {
public:
  explicit Clip(int size) : samples_(new int[size]()), size_(size) {}
  Clip(const Clip&) = delete;
  Clip& operator=(const Clip&) = delete;
  ~Clip() { delete[] samples_; }
  void set(int index, int sample) { samples_[index] = sample; }
  bool silent() const { return countNonZero(samples_, size_) == 0; }
  void play() {
    queueForPlayback(samples_, size_); // LEAK
    reportPlayed(size_);
  }

private:
  [[conf::rep]] int* samples_;
  int size_;
};
