#include <confine/annotations.h>
#include <string>
#include <vector>

class CONF_OWNER Playlist {
  std::vector<std::string> songs;

public:
  void add(std::string song) { songs.push_back(std::move(song)); }
  std::string first() const { return songs.front(); } // a copy: fine
  std::vector<std::string> &all() { return songs; }   // a leak
};
