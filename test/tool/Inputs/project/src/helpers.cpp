#include <stddef.h>
#include <store.h>

int *remembered = NULL;

int total(const Cell *cell) { return cell->value; }
void remember(int *number) { remembered = number; }
