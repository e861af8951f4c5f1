// A cursor marked as a view has one public member that returns the underlying row.
#include <string>
#include <vector>

class [[conf::owner]] ResultSet {
  using Row = std::vector<std::string>;

public:
  class [[conf::view]] Cursor {
  public:
    bool valid() const { return at_ != end_; }
    void advance() { ++at_; }
    std::string column(std::size_t i) const { return at_->at(i); }
    std::vector<std::string>& row() const {
      return *at_; // LEAK
    }

  private:
    friend class ResultSet;
    Cursor(Row* a, Row* e) : at_(a), end_(e) {}
    Row* at_;
    Row* end_;
  };

  void add(std::vector<std::string> r) { rows_.push_back(std::move(r)); }
  Cursor cursor() { return Cursor(rows_.data(), rows_.data() + rows_.size()); }

private:
  std::vector<Row> rows_;
};
