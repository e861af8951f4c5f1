#include <nlohmann/json.hpp>

std::string use(const std::string &Text) {
  auto Document = nlohmann::json::parse(Text);
  Document["a"].push_back({1, "two"});
  Document.merge_patch(nlohmann::json::diff(Document, Document.flatten()));
  return nlohmann::json::from_cbor(nlohmann::json::to_cbor(Document)).dump();
}
