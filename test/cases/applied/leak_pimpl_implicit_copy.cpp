// A pimpl class deletes its unmarked implementation pointer but leaves the implicit copy in place.
#include <map>
#include <string>

class [[conf::owner]] Settings { // LEAK
public:
  Settings();
  ~Settings();
  void beginGroup(const std::string &name);
  void endGroup();
  void setValue(const std::string &key, const std::string &value);
  std::string value(const std::string &key) const;
  bool dirty() const;

private:
  struct Private;
  Private *d; // LEAK
};

struct Settings::Private {
  std::map<std::string, std::string> values;
  std::string group;
  bool dirty = false;

  std::string qualified(const std::string &key) const {
    return group.empty() ? key : group + '/' + key;
  }
};

Settings::Settings() : d(new Private) {}

Settings::~Settings() { delete d; }

void Settings::beginGroup(const std::string &name) { d->group = d->qualified(name); }

void Settings::endGroup() {
  auto slash = d->group.rfind('/');
  d->group.erase(slash == std::string::npos ? 0 : slash);
}

void Settings::setValue(const std::string &key, const std::string &value) {
  d->values[d->qualified(key)] = value;
  d->dirty = true;
}

std::string Settings::value(const std::string &key) const {
  auto it = d->values.find(d->qualified(key));
  if (it == d->values.end()) return {};
  return it->second;
}

bool Settings::dirty() const { return d->dirty; }
