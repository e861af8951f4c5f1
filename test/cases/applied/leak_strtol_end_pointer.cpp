// The caller's end pointer is forwarded to strtol, which aims it at the private line buffer.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

class [[conf::owner]] LineReader {
  FILE *in;
  char line[256];
  int lineno;

public:
  LineReader(FILE *f) : in(f), lineno(0) { line[0] = 0; }
  int next() {
    if (!fgets(line, sizeof line, in)) return 0;
    line[strcspn(line, "\n")] = 0;
    return ++lineno;
  }
  double asDouble(int *ok) {
    char *end;
    double d = strtod(line, &end);
    *ok = end != line;
    return d;
  }
  long asLong(char **rest = NULL, int radix = 10) { // LEAK
    return strtol(line, rest, radix); // LEAK
  }
  char *copyTo(char *dst, size_t n) const {
    return strncpy(dst, line, n);
  }
};
