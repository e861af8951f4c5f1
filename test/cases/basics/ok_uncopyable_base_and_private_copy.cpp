// Owners of raw buffers forbid copying through a base class or by private,
// undefined copy operations.
class Uncopyable {
protected:
  Uncopyable() {}
  ~Uncopyable() {}

private:
  Uncopyable(const Uncopyable &);
  Uncopyable &operator=(const Uncopyable &);
};

class [[conf::owner]] Histogram : private Uncopyable {
public:
  explicit Histogram(int bins) : counts_(new int[bins]()) {}
  ~Histogram() { delete[] counts_; }
  void record(int bin) { ++counts_[bin]; }
  int count(int bin) const { return counts_[bin]; }

private:
  [[conf::rep]] int *counts_;
};

class [[conf::owner]] Bitmap {
public:
  explicit Bitmap(int bits) : bytes_(new unsigned char[bits / 8 + 1]()) {}
  ~Bitmap() { delete[] bytes_; }
  void set(int bit) { bytes_[bit / 8] |= 1 << bit % 8; }
  bool test(int bit) const { return (bytes_[bit / 8] >> bit % 8) & 1; }

private:
  Bitmap(const Bitmap &);
  Bitmap &operator=(const Bitmap &);

  [[conf::rep]] unsigned char *bytes_;
};
