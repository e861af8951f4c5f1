// An unmarked shared_ptr to a const copy of the argument is not rep and may be
// handed out.
#include <algorithm>
#include <memory>
#include <string>
#include <vector>

class [[conf::owner]] Poll {
public:
  using Choices = std::vector<std::string>;

  explicit Poll(const Choices &choices)
      : choices_(std::make_shared<const Choices>(choices)),
        votes_(choices.size()) {}

  std::shared_ptr<const Choices> choices() const { return choices_; }

  bool vote(const std::string &choice) {
    auto found = std::find(choices_->begin(), choices_->end(), choice);
    if (found == choices_->end())
      return false;
    ++votes_[found - choices_->begin()];
    return true;
  }

  std::vector<int> results() const { return votes_; }

private:
  std::shared_ptr<const Choices> choices_;
  std::vector<int> votes_;
};
