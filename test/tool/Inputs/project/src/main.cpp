#include <store.h>

int main() { return Store().harmless(); }
