// A subclass's hook remembers the base's rep entry in a field of its own.
#include <list>
#include <string>

class [[conf::owner]] Journal {
protected:
  struct Entry {
    std::string text;
    int level;
  };
  virtual void appended(Entry &) {}

private:
  std::list<Entry> entries_;

public:
  Journal() = default;
  Journal(const Journal &) = delete;
  Journal &operator=(const Journal &) = delete;
  virtual ~Journal() = default;
  void append(std::string text, int level) {
    entries_.push_back({std::move(text), level});
    appended(entries_.back()); // LEAK
  }
};

class AlertJournal : public Journal {
  int worst_ = 0;
  std::string *worstText_ = nullptr; // LEAK
  void appended(Entry &e) override {
    if (e.level <= worst_) return;
    worst_ = e.level;
    worstText_ = &e.text; // LEAK
  }

public:
  int worst() const { return worst_; }
};
