// A pointer to a private array passes through inline assembly on its way to the caller.
class [[conf::owner]] Registers {
public:
  void write(int index, int value) { values_[index] = value; }
  int read(int index) const { return values_[index]; }
  void reset() {
    for (int& value : values_)
      value = 0;
  }
  int* window() { // LEAK
    int* result = nullptr;
    asm("" : "=r"(result) : "0"(&values_[0])); // LEAK
    return result; // LEAK
  }

private:
  int values_[4] = {};
};
