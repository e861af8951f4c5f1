// A property query returns a union whose void* alternative points at a private array.
union Property {
  int number;
  void* address;
};

class [[conf::owner]] Palette {
public:
  void set(int index, int colour) { colours_[index] = colour; }
  int get(int index) const { return colours_[index]; }
  Property sizeProperty() const {
    Property property;
    property.number = 16;
    return property;
  }
  Property tableProperty() { // LEAK
    Property property;
    property.address = colours_; // LEAK
    return property; // LEAK
  }

private:
  int colours_[16] = {};
};
