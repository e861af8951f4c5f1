#include "../include/store.h"

int Store::harmless() const { return total(&cell); }
void Store::leaky() { remember(&count); }
void Store::deliberate() { remember(&count); } // NOLINT
