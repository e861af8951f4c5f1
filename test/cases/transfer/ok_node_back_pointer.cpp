// Each moved node has its back pointer aimed at the new owner.
#include <memory>
#include <vector>

class [[conf::owner]] Mixer {
  struct [[conf::rep]] Voice {
    Mixer *mixer;
    float gain;
    Voice(Mixer *m, float g) : mixer(m), gain(g) {}
    float level() const { return gain * mixer->master(); }
  };
  std::vector<std::unique_ptr<Voice>> voices_;
  float master_ = 1;

public:
  Mixer() = default;
  Mixer(const Mixer &) = delete;
  Mixer &operator=(const Mixer &) = delete;
  float master() const { return master_; }
  void play(float gain) {
    voices_.push_back(std::make_unique<Voice>(this, gain));
  }
  float level() const {
    float sum = 0;
    for (const auto &v : voices_)
      sum += v->level();
    return sum;
  }
  void takeVoices(Mixer &other) {
    if (this == &other)
      return;
    for (auto &v : other.voices_) {
      v->mixer = this;
      voices_.push_back(std::move(v));
    }
    other.voices_.clear();
  }
};
