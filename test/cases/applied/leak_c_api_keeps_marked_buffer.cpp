// The target of a marked field goes to a vendor C function that has no body and no noescape.
#include <cstdint>
#include <cstdlib>
#include <cstring>

extern "C" {
std::uint32_t hal_crc32([[clang::noescape]] const void* data, std::size_t n);
int hal_dma_start(int channel, void* source, std::size_t n);
void hal_dma_wait(int channel);
}

class [[conf::owner]] Framebuffer {
public:
  Framebuffer(int w, int h)
      : bytes_(std::size_t(w) * h * 2), pixels_(static_cast<std::uint16_t*>(std::calloc(bytes_, 1))) {}
  ~Framebuffer() { std::free(pixels_); }
  Framebuffer(const Framebuffer&) = delete;
  Framebuffer& operator=(const Framebuffer&) = delete;

  void clear() { std::memset(pixels_, 0, bytes_); }
  std::uint32_t checksum() const { return hal_crc32(pixels_, bytes_); }

  int present(int channel) {
    hal_dma_wait(channel);
    return hal_dma_start(channel, pixels_, bytes_); // LEAK
  }

private:
  std::size_t bytes_;
  [[conf::rep]] std::uint16_t* pixels_;
};

int splash() {
  Framebuffer fb(320, 240);
  fb.clear();
  return fb.checksum() ? fb.present(2) : 0;
}
