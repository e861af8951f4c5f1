// A query builder chains on *this and gives its text and parameters away by
// move.
#include <sstream>
#include <string>
#include <utility>
#include <vector>

struct Statement {
  std::string sql;
  std::vector<std::string> params;
};

class [[conf::owner]] QueryBuilder {
public:
  explicit QueryBuilder(const std::string &table)
      : sql_("SELECT * FROM " + table) {}
  QueryBuilder &where(const char *column, std::string value) & {
    sql_.append(params_.empty() ? " WHERE " : " AND ")
        .append(column)
        .append(" = ?");
    params_.emplace_back(std::move(value));
    return *this;
  }
  QueryBuilder &&where(const char *column, std::string value) && {
    return std::move(where(column, std::move(value)));
  }
  Statement build() && { return {std::move(sql_), std::exchange(params_, {})}; }
  Statement build() const & { return {sql_, params_}; }
  std::string debug() const {
    std::ostringstream os;
    os << sql_.c_str();
    for (const auto &p : params_)
      os << " [" << p << ']';
    return os.str();
  }

private:
  std::string sql_;
  std::vector<std::string> params_;
};

Statement byName(const std::string &n) {
  return QueryBuilder("users").where("name", n).build();
}
