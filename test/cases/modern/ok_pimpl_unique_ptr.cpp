// A facade keeps its implementation in a unique_ptr, so its defaulted moves are
// transfers.
#include <memory>
#include <string>
#include <utility>
#include <vector>

class [[conf::owner]] Document {
public:
  explicit Document(std::string title);
  Document(const Document &other);
  Document(Document &&) noexcept;
  Document &operator=(Document &&) noexcept;
  ~Document();

  Document &append(std::string paragraph);
  std::string title() const;
  std::string render() const;

private:
  struct Impl;
  std::unique_ptr<Impl> impl_;
};

struct [[conf::rep]] Document::Impl {
  explicit Impl(std::string initial) : title(std::move(initial)) {}
  const std::string &heading() const { return title; }
  std::string title;
  std::vector<std::string> paragraphs;
};

Document::Document(std::string title)
    : impl_(std::make_unique<Impl>(std::move(title))) {}
Document::Document(const Document &other)
    : impl_(std::make_unique<Impl>(*other.impl_)) {}
Document::Document(Document &&) noexcept = default;
Document &Document::operator=(Document &&) noexcept = default;
Document::~Document() = default;

Document &Document::append(std::string paragraph) {
  impl_->paragraphs.push_back(std::move(paragraph));
  return *this;
}

std::string Document::title() const { return impl_->heading(); }

std::string Document::render() const {
  std::string text = impl_->heading();
  for (const auto &paragraph : impl_->paragraphs)
    text += "/" + paragraph;
  return text;
}
