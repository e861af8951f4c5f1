#include <fmt/chrono.h>
#include <fmt/format.h>
#include <fmt/printf.h>
#include <fmt/ranges.h>
#include <vector>

std::string use() {
  return fmt::format("{} {} {}", 1.5, std::vector<int>{1},
                     std::chrono::seconds(1)) +
         fmt::sprintf("%d", 1);
}
