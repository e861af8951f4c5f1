// Protected hooks give subclasses the base's rep, and they keep only values
// copied from it.
#include <memory>
#include <string>
#include <vector>

class [[conf::owner]] Outbox {
protected:
  struct [[conf::rep]] Mail {
    virtual ~Mail() = default;
    std::string to, body;
  };
  virtual std::unique_ptr<Mail> create() { return std::make_unique<Mail>(); }
  virtual void queued(Mail &) {}
  const Mail *last() const {
    return mails_.empty() ? nullptr : mails_.back().get();
  }

private:
  std::vector<std::unique_ptr<Mail>> mails_;

public:
  virtual ~Outbox() = default;
  void send(const std::string &to, const std::string &body) {
    mails_.push_back(create());
    Mail &m = *mails_.back();
    m.to = to;
    m.body = body;
    queued(m);
  }
};

class SignedOutbox : public Outbox {
  struct SignedMail : Mail {
    int serial = 0;
  };
  std::vector<std::string> recipients_;
  std::string signature_ = "-- me";
  std::unique_ptr<Mail> create() override {
    return std::make_unique<SignedMail>();
  }
  void queued(Mail &m) override {
    m.body += signature_;
    recipients_.push_back(m.to);
    static_cast<SignedMail &>(m).serial = int(recipients_.size());
  }

public:
  std::string lastBody() const { return last() ? last()->body : std::string(); }
};
