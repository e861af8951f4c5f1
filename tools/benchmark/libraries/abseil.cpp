#include <absl/container/btree_map.h>
#include <absl/container/flat_hash_map.h>
#include <absl/container/inlined_vector.h>
#include <absl/status/statusor.h>
#include <absl/strings/cord.h>
#include <absl/strings/str_split.h>

absl::StatusOr<absl::Cord> use(const std::string &Text) {
  absl::flat_hash_map<std::string, absl::InlinedVector<int, 2>> Places;
  absl::btree_map<int, std::string> Words;
  for (absl::string_view Word : absl::StrSplit(Text, ' '))
    Places[Word].push_back(1);
  Words[0] = Text;
  Words.erase(0);
  return absl::Cord(Text);
}
