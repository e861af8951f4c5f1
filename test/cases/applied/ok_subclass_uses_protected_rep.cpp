// A subclass of an undo stack constructs and edits the base's rep through
// protected members without keeping it.
#include <memory>
#include <string>
#include <vector>

class [[conf::owner]] UndoStack {
public:
  virtual ~UndoStack() = default;
  void record(std::size_t at, const std::string &text) {
    std::unique_ptr<Edit> e = makeEdit(at, text);
    if (edits_.empty() || !merge(*edits_.back(), *e))
      edits_.push_back(std::move(e));
  }
  void undo(std::string &document) {
    if (edits_.empty())
      return;
    document.erase(edits_.back()->at, edits_.back()->text.size());
    edits_.pop_back();
  }

protected:
  struct [[conf::rep]] Edit {
    std::size_t at;
    std::string text;
  };
  virtual std::unique_ptr<Edit> makeEdit(std::size_t at,
                                         const std::string &text) {
    return std::unique_ptr<Edit>(new Edit{at, text});
  }
  virtual bool merge(Edit &, const Edit &) { return false; }
  Edit *latest() { return edits_.empty() ? nullptr : edits_.back().get(); }

private:
  std::vector<std::unique_ptr<Edit>> edits_;
};

class TypingUndoStack : public UndoStack {
public:
  std::string label() {
    Edit *e = latest();
    return e ? "Undo " + e->text : lastMerged_;
  }

protected:
  std::unique_ptr<Edit> makeEdit(std::size_t at,
                                 const std::string &text) override {
    auto e = std::make_unique<Edit>();
    e->at = at;
    e->text = text;
    return e;
  }
  bool merge(Edit &into, const Edit &next) override {
    if (into.at + into.text.size() != next.at)
      return false;
    into.text += next.text;
    lastMerged_ = into.text;
    return true;
  }

private:
  std::string lastMerged_;
};
