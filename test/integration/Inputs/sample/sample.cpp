#include <confine/annotations.h>

class CONF_OWNER Counter {
  int count = 0;

public:
  int &value() { return count; }
};

int main() { return Counter().value(); }
