// A friend function that any client can call returns a reference to a private vector.
#include <vector>

class [[conf::owner]] Polynomial {
public:
  void addTerm(int coefficient) { coefficients_.push_back(coefficient); }
  int evaluate(int x) const {
    int sum = 0;
    for (int coefficient : coefficients_)
      sum = sum * x + coefficient;
    return sum;
  }
  friend bool operator==(const Polynomial& left, const Polynomial& right) {
    return left.coefficients_ == right.coefficients_;
  }
  friend std::vector<int>& coefficients(Polynomial& polynomial); // LEAK

private:
  std::vector<int> coefficients_;
};

std::vector<int>& coefficients(Polynomial& polynomial) { // LEAK
  return polynomial.coefficients_; // LEAK
}
