// A pimpl class copies its implementation deeply, moves it whole and returns
// only values from it.
#include <memory>
#include <string>
#include <utility>
#include <vector>

class [[conf::owner]] Document {
public:
  explicit Document(std::string title);
  Document(const Document &other);
  Document(Document &&) noexcept;
  Document &operator=(const Document &other);
  Document &operator=(Document &&) noexcept;
  ~Document();
  void append(const std::string &line);
  std::string title() const;
  std::string lastLine() const;

private:
  struct Impl;
  std::unique_ptr<Impl> impl_;
};

struct Document::Impl {
  const std::string &lastLine() const { return lines.back(); }
  std::string title;
  std::vector<std::string> lines;
};

Document::Document(std::string title) : impl_(std::make_unique<Impl>()) {
  impl_->title = std::move(title);
}

Document::Document(const Document &other)
    : impl_(std::make_unique<Impl>(*other.impl_)) {}

Document &Document::operator=(const Document &other) {
  impl_ = std::make_unique<Impl>(*other.impl_);
  return *this;
}

Document::Document(Document &&) noexcept = default;
Document &Document::operator=(Document &&) noexcept = default;
Document::~Document() = default;

void Document::append(const std::string &line) { impl_->lines.push_back(line); }

std::string Document::title() const { return impl_->title; }

std::string Document::lastLine() const { return impl_->lastLine(); }
