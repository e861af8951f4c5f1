// A subclass uses the base's rep through protected helpers and keeps only
// values of its own.
#include <string>
#include <vector>

class [[conf::owner]] History {
public:
  virtual ~History() = default;
  void record(std::string text) {
    entries_.push_back(Entry{std::move(text), 1});
    onRecorded(entries_.back());
  }

protected:
  struct Entry {
    std::string text;
    int weight;
  };
  std::vector<Entry> &entries() { return entries_; }
  virtual void onRecorded(Entry &) {}

private:
  std::vector<Entry> entries_;
};

class RankedHistory final : public History {
public:
  std::string heaviest() {
    const Entry *best = nullptr;
    for (const Entry &e : entries())
      if (!best || e.weight > best->weight)
        best = &e;
    return best ? best->text : last_;
  }

protected:
  void onRecorded(Entry &e) override {
    if (e.text == last_)
      e.weight = ++streak_;
    else
      streak_ = 1;
    last_ = e.text;
  }

private:
  std::string last_;
  int streak_ = 1;
};
