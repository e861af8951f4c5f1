// The pointer to the ledger, which is of a rep class, is a public field.
struct [[conf::rep]] Ledger {
  int credits = 0;
  int debits = 0;
};

class [[conf::owner]] Wallet {
public:
  Wallet() = default;
  Wallet(const Wallet&) = delete;
  Wallet& operator=(const Wallet&) = delete;
  ~Wallet() { delete ledger; }
  void earn(int amount) { ledger->credits += amount; }
  bool spend(int amount) {
    if (amount > balance())
      return false;
    ledger->debits += amount;
    return true;
  }
  int balance() const { return ledger->credits - ledger->debits; }

  int colour = 0;
  Ledger* ledger = new Ledger; // LEAK
};
