#include <spdlog/async.h>
#include <spdlog/sinks/rotating_file_sink.h>
#include <spdlog/sinks/stdout_color_sinks.h>
#include <spdlog/spdlog.h>

void use() {
  spdlog::rotating_logger_mt<spdlog::async_factory>("a", "b", 1, 1)->info("x");
  spdlog::stdout_color_mt("c")->warn("{}", 1);
}
