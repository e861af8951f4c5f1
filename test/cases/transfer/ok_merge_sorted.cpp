// Two sorted lists are merged through a tail link and the source is emptied.
class [[conf::owner]] Postings {
  struct [[conf::rep]] Hit {
    unsigned doc;
    Hit *next;
  };
  Hit *head_ = nullptr;

  static Hit *mergeChains(Hit *a, Hit *b) {
    Hit *result = nullptr;
    Hit **tail = &result;
    while (a && b) {
      Hit *&least = b->doc < a->doc ? b : a;
      *tail = least;
      tail = &least->next;
      least = least->next;
    }
    *tail = a ? a : b;
    return result;
  }

public:
  Postings() = default;
  Postings(const Postings &) = delete;
  Postings &operator=(const Postings &) = delete;
  ~Postings() {
    while (Hit *h = head_) {
      head_ = h->next;
      delete h;
    }
  }
  void add(unsigned doc) { head_ = mergeChains(head_, new Hit{doc, nullptr}); }
  void merge(Postings &other) {
    if (this == &other)
      return;
    head_ = mergeChains(head_, other.head_);
    other.head_ = nullptr;
  }
};
