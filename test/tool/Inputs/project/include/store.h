#pragma once

struct [[conf::rep]] Cell {
  int value;
};

int total(const Cell *cell);
void remember(int *number);

class [[conf::owner]] Store {
  Cell cell;
  int count;

public:
  int *inHeader() { return &count; }
  int harmless() const;
  void leaky();
  void deliberate();
};
