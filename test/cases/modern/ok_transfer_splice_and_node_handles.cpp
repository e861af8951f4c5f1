// List splices and map node handles move rep from one owner to another without
// sharing it.
#include <cstddef>
#include <list>
#include <map>
#include <memory>
#include <string>
#include <utility>

class [[conf::owner]] Desk {
public:
  void enqueue(std::string subject) {
    inbox_.push_back(Letter{std::move(subject)});
  }

  void file(int number, std::string subject) {
    archive_[number] = std::make_unique<Letter>(Letter{std::move(subject)});
  }

  void take_inbox_of(Desk &other) { inbox_.splice(inbox_.end(), other.inbox_); }
  void take_archive_of(Desk &other) { archive_.merge(other.archive_); }

  void pass_first_to(Desk &other) {
    if (!inbox_.empty())
      other.inbox_.splice(other.inbox_.end(), inbox_, inbox_.begin());
  }

  void pass_file_to(int number, Desk &other) {
    if (auto handle = archive_.extract(number))
      other.archive_.insert(std::move(handle));
  }

  std::string first_subject() const { return inbox_.front().subject; }
  std::size_t waiting() const { return inbox_.size(); }
  std::size_t filed() const { return archive_.size(); }

private:
  struct [[conf::rep]] Letter {
    std::string subject;
  };
  std::list<Letter> inbox_;
  std::map<int, std::unique_ptr<Letter>> archive_;
};
