// The copy constructor clones the shared state, but the assignment operator copies only the pointer.
#include <memory>
#include <vector>

class [[conf::owner]] Playlist {
public:
  Playlist() : tracks_(std::make_shared<std::vector<int>>()) {}
  Playlist(const Playlist& other) : tracks_(std::make_shared<std::vector<int>>(*other.tracks_)) {}
  Playlist& operator=(const Playlist& other) { // LEAK
    position_ = other.position_;
    tracks_ = other.tracks_; // LEAK
    return *this;
  }
  bool operator==(const Playlist& other) const { return *tracks_ == *other.tracks_; }
  void add(int track) { tracks_->push_back(track); }
  int next() { return tracks_->at(position_++); }
  int size() const { return static_cast<int>(tracks_->size()); }

private:
  [[conf::rep]] std::shared_ptr<std::vector<int>> tracks_;
  int position_ = 0;
};
