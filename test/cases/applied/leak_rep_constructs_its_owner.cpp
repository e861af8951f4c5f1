// A template engine's rep node constructs the owner class that holds it to render an include.
#include <map>
#include <string>
#include <vector>

using Context = std::map<std::string, std::string>;

class [[conf::owner]] TextTemplate {
public:
  explicit TextTemplate(const std::string &source);
  std::string render(const Context &ctx) const;
  std::size_t parts() const { return parts_.size(); }

private:
  struct [[conf::rep]] Part {
    enum Kind { Literal, Variable, Include } kind;
    std::string text;
    std::string expand(const Context &ctx) const;
  };
  void add(Part::Kind kind, std::string text) {
    if (!text.empty()) parts_.push_back(Part{kind, std::move(text)});
  }
  std::vector<Part> parts_;
};

TextTemplate::TextTemplate(const std::string &source) {
  std::size_t pos = 0;
  for (;;) {
    std::size_t open = source.find('{', pos), close = source.find('}', open);
    if (close == std::string::npos) break;
    add(Part::Literal, source.substr(pos, open - pos));
    if (source[open + 1] == '>') add(Part::Include, source.substr(open + 2, close - open - 2));
    else add(Part::Variable, source.substr(open + 1, close - open - 1));
    pos = close + 1;
  }
  add(Part::Literal, source.substr(pos));
}

std::string TextTemplate::Part::expand(const Context &ctx) const {
  if (kind == Literal) return text;
  auto it = ctx.find(text);
  if (it == ctx.end()) return {};
  if (kind == Variable) return it->second;
  TextTemplate nested(it->second); // LEAK
  return nested.render(ctx);
}

std::string TextTemplate::render(const Context &ctx) const {
  std::string out;
  for (const Part &p : parts_) out += p.expand(ctx);
  return out;
}
