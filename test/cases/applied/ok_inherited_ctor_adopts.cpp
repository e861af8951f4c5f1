// Inherited constructors adopt a unique_ptr, copy a client's bytes and keep a
// client's listener.
#include <algorithm>
#include <cstddef>
#include <memory>
#include <utility>

struct UploadListener {
  virtual ~UploadListener() = default;
  virtual void uploaded(std::size_t bytes) = 0;
};

class [[conf::owner]] GpuBuffer {
public:
  GpuBuffer(std::unique_ptr<char[]> bytes, std::size_t n, UploadListener *l)
      : bytes_(std::move(bytes)), size_(n), listener_(l) {}
  GpuBuffer(const char *src, std::size_t n)
      : GpuBuffer(std::make_unique<char[]>(n), n, nullptr) {
    std::copy_n(src, n, bytes_.get());
  }
  UploadListener *listener() const { return listener_; }

protected:
  char *map() { return bytes_.get(); }
  std::size_t size() const { return size_; }

private:
  std::unique_ptr<char[]> bytes_;
  std::size_t size_;
  UploadListener *listener_;
};

class IndexBuffer : public GpuBuffer {
public:
  using GpuBuffer::GpuBuffer;
  void flipWinding() {
    std::reverse(map(), map() + size());
    if (auto *l = listener())
      l->uploaded(size());
  }
};

void load(UploadListener &l) {
  char tri[] = {0, 1, 2};
  IndexBuffer a(tri, sizeof tri);
  IndexBuffer b(std::make_unique<char[]>(6), 6, &l);
  a.flipWinding();
  b.flipWinding();
}
