#include <rapidjson/document.h>
#include <rapidjson/pointer.h>
#include <rapidjson/prettywriter.h>

void use(const char *Text) {
  rapidjson::Document Document;
  Document.Parse(Text);
  rapidjson::Pointer("/a/0").Set(Document, 1);
  rapidjson::StringBuffer Buffer;
  rapidjson::PrettyWriter<rapidjson::StringBuffer> Writer(Buffer);
  Document.Accept(Writer);
}
