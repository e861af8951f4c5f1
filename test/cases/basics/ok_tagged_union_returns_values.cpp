// A tagged union holds either a number or an owned text block and gives out
// only copies of them.
#include <string>

class [[conf::owner]] Cell {
public:
  Cell() { content_.number = 0; }
  Cell(const Cell &) = delete;
  Cell &operator=(const Cell &) = delete;
  ~Cell() { clear(); }
  void setNumber(double number) {
    clear();
    content_.number = number;
  }
  void setText(const std::string &text) {
    clear();
    content_.text = new Text{text};
    isText_ = true;
  }
  double number() const { return isText_ ? 0 : content_.number; }
  std::string display() const {
    if (isText_)
      return content_.text->letters;
    return std::to_string(content_.number);
  }

private:
  struct [[conf::rep]] Text {
    std::string letters;
  };
  union Content {
    double number;
    Text *text;
  };

  void clear() {
    if (isText_)
      delete content_.text;
    content_.number = 0;
    isText_ = false;
  }

  Content content_;
  bool isText_ = false;
};
