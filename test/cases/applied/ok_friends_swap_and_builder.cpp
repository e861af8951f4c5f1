// Hidden friends compare, print and swap owners, and a nested builder moves its
// storage into a new owner.
#include <algorithm>
#include <memory>
#include <ostream>
#include <utility>

class [[conf::owner]] BitSet {
public:
  class Builder {
  public:
    explicit Builder(unsigned words)
        : words_(std::make_unique<unsigned[]>(words)), n_(words) {}
    Builder &set(unsigned bit) {
      words_[bit / 32] |= 1u << bit % 32;
      return *this;
    }
    BitSet finish() { return BitSet(words_.release(), std::exchange(n_, 0)); }

  private:
    std::unique_ptr<unsigned[]> words_;
    unsigned n_;
  };

  BitSet(const BitSet &o) : words_(new unsigned[o.n_]), n_(o.n_) {
    std::copy_n(o.words_, n_, words_);
  }
  BitSet &operator=(BitSet o) noexcept {
    swap(*this, o);
    return *this;
  }
  ~BitSet() { delete[] words_; }

  friend void swap(BitSet &a, BitSet &b) noexcept {
    unsigned *t = a.words_;
    a.words_ = b.words_;
    b.words_ = t;
    std::swap(a.n_, b.n_);
  }
  friend bool operator==(const BitSet &a, const BitSet &b) {
    return std::equal(a.words_, a.words_ + a.n_, b.words_, b.words_ + b.n_);
  }
  friend std::ostream &operator<<(std::ostream &os, const BitSet &s) {
    return os.write(reinterpret_cast<const char *>(s.words_),
                    s.n_ * sizeof(unsigned));
  }

private:
  BitSet(unsigned *words, unsigned n) : words_(words), n_(n) {}
  unsigned *words_;
  unsigned n_;
};

bool dominators(std::ostream &os) {
  BitSet a = BitSet::Builder(2).set(3).finish();
  BitSet b = a;
  b = a;
  os << b;
  return a == b;
}
