// The HTTP library starts OpenSSL as it loads, which takes as long as all else that one word needs.
// So the listener is a module, which lies inside the program and is loaded only to serve.
#include <dlfcn.h>
#include <sys/mman.h>
#include <unistd.h>

#include <utility>

#include "base/error.hpp"
#include "web/http/listener.hpp"

asm(".pushsection .rodata\n"
    "akshara_listener: .incbin \"" AKSHARA_LISTENER
    "\"\n"
    "akshara_listener_end:\n"
    ".popsection");
extern "C" [[gnu::visibility("hidden")]] const char akshara_listener, akshara_listener_end;

namespace akshara::web {

bool akshara_listen(const Site& site) {
  const std::string_view module(&akshara_listener, &akshara_listener_end);
  const int file = ::memfd_create("akshara-listener", MFD_CLOEXEC);
  if (file < 0 || std::cmp_not_equal(::write(file, module.data(), module.size()), module.size()))
    throw system_error({}, "cannot start the server");
  void* const loaded = ::dlopen(("/proc/self/fd/" + std::to_string(file)).c_str(), RTLD_NOW);
  void* const listen = loaded ? ::dlsym(loaded, "akshara_listen") : nullptr;
  if (!listen) {
    // NOLINTNEXTLINE(concurrency-mt-unsafe): no other thread loads anything.
    throw Error(std::string("cannot start the server: ") + ::dlerror() +
                "; check that cpp-httplib is installed");
  }
  return reinterpret_cast<decltype(&akshara_listen)>(listen)(site);
}

}  // namespace akshara::web
