namespace shop {
int *lastSeen;
class [[conf::owner]] Cart {
  int total, count;

public:
  int *either(bool first) { return first ? &total : &count; }
  const int &peek() const { return total; }
  void publish() { lastSeen = &count; }
};
} // namespace shop
