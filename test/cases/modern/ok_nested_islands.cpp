// Each sheet is an owner of its cells and also rep of the workbook, which uses
// only its interface.
#include <map>
#include <memory>
#include <string>

class [[conf::owner]] [[conf::rep]] Sheet {
public:
  void set(int row, long value) { cells_[row].value = value; }

  long sum() const {
    long total = 0;
    for (const auto &[row, cell] : cells_)
      total += cell.value;
    return total;
  }

private:
  struct [[conf::rep]] Cell {
    long value = 0;
  };
  std::map<int, Cell> cells_;
};

class [[conf::owner]] Workbook {
public:
  void set(const std::string &name, int row, long value) {
    open(name).set(row, value);
  }
  long sum(const std::string &name) const { return sheets_.at(name)->sum(); }
  void remove(const std::string &name) { sheets_.erase(name); }

  void duplicate(const std::string &from, const std::string &to) {
    sheets_[to] = std::make_unique<Sheet>(*sheets_.at(from));
  }

private:
  Sheet &open(const std::string &name) {
    std::unique_ptr<Sheet> &sheet = sheets_[name];
    if (!sheet)
      sheet = std::make_unique<Sheet>();
    return *sheet;
  }

  std::map<std::string, std::unique_ptr<Sheet>> sheets_;
};
