// A stand-in for NVIDIA's driver, for tests only: it runs the kernels' own source on the host, one thread after another.
// It proves their arithmetic and the calls around them, and nothing about the PTX, races or speed.
#include <fcntl.h>
#include <math.h>
#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <functional>
#include <map>
#include <string>
#include <utility>

namespace {
// Shared with StandIn.java through a mapped file: first what the tests set, then what they read.
struct Control {
    int64_t init_result, devices, driver_version, capability, memory, failing_launch, failing_allocation, spoil;
    int64_t allocations, allocated, launches, uploaded, downloaded, most_threads;
};

Control &control() {
    static auto *shared = static_cast<Control *>(mmap(nullptr, sizeof(Control), PROT_READ | PROT_WRITE, MAP_SHARED, open(getenv("STAND_IN_CONTROL"), O_RDWR), 0));
    return *shared;
}

using Kernel = std::function<void(void **)>;
std::map<std::string, Kernel> kernels;

template <class... Parameters, size_t... Index>
void call(void (*kernel)(Parameters...), void **arguments, std::index_sequence<Index...>) {
    kernel(*static_cast<Parameters *>(arguments[Index])...);
}

template <class... Parameters>
bool enrol(const char *name, void (*kernel)(Parameters...)) {
    kernels[name] = [kernel](void **arguments) { call(kernel, arguments, std::index_sequence_for<Parameters...>{}); };
    return true;
}

struct { unsigned x; } blockIdx, blockDim, threadIdx;
using std::max;
using std::min;

#define __device__
#define __popc __builtin_popcount
#define __clz __builtin_clz
#define KERNEL(name, ...) \
    void name(__VA_ARGS__); \
    bool enrolled_##name = enrol(#name, name); \
    void name(__VA_ARGS__)
#include "../../main/cuda/kernels.cu"

enum { OK = 0, INVALID_VALUE = 1, OUT_OF_MEMORY = 2, INVALID_CONTEXT = 201, NOT_FOUND = 500, LAUNCH_FAILED = 719 };
const size_t PAGE = sysconf(_SC_PAGESIZE);

// By first byte, with the size that was asked for.
std::map<char *, size_t> buffers;
thread_local bool has_context;

size_t pages_for(size_t bytes) { return (bytes + 7 + PAGE) / PAGE * PAGE; }

bool is_inside_a_buffer(char *start, size_t bytes) {
    auto after = buffers.upper_bound(start);
    return after != buffers.begin() && start + bytes <= std::prev(after)->first + std::prev(after)->second;
}

bool counts_down(int64_t &remaining) { return remaining > 0 && --remaining == 0; }
}  // namespace

#define NEEDS_CONTEXT if (!has_context) return INVALID_CONTEXT

extern "C" {
int cuInit(unsigned) { return control().init_result; }
int cuDriverGetVersion(int *version) { return *version = control().driver_version, OK; }
int cuDeviceGetCount(int *count) { return *count = control().devices, OK; }
int cuDeviceGet(int *device, int ordinal) { return *device = ordinal, OK; }
int cuDeviceGetName(char *name, int length, int) { return strncpy(name, "Stand-in", length), OK; }
int cuDeviceGetAttribute(int *value, int attribute, int) { return *value = attribute == 75 ? control().capability / 10 : control().capability % 10, OK; }
int cuDevicePrimaryCtxRetain(void **context, int) { return *context = &buffers, OK; }
int cuDevicePrimaryCtxRelease_v2(int) { return has_context = false, OK; }
int cuCtxSetCurrent(void *context) { return has_context = context, OK; }
int cuCtxSynchronize() { NEEDS_CONTEXT; return OK; }
int cuModuleLoadData(void **module, const char *ptx) { NEEDS_CONTEXT; return *module = &kernels, strstr(ptx, ".entry") ? OK : INVALID_VALUE; }
int cuModuleUnload(void *) { NEEDS_CONTEXT; return OK; }

int cuModuleGetFunction(Kernel **function, void *, const char *name) {
    NEEDS_CONTEXT;
    return kernels.count(name) ? (*function = &kernels[name], OK) : NOT_FOUND;
}

int cuMemGetInfo_v2(size_t *free, size_t *total) {
    NEEDS_CONTEXT;
    *total = control().memory;
    *free = max<int64_t>(0, control().memory - control().allocated);
    return OK;
}

// A buffer ends at a page that may not be touched and starts soon after another, and is full of rubbish, as on a card.
int cuMemAlloc_v2(char **buffer, size_t bytes) {
    NEEDS_CONTEXT;
    if (bytes == 0) return INVALID_VALUE;
    if (counts_down(control().failing_allocation) || control().allocated + (int64_t)bytes > control().memory) return OUT_OF_MEMORY;
    size_t size = pages_for(bytes);
    char *pages = static_cast<char *>(mmap(nullptr, size + 2 * PAGE, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0)) + PAGE;
    mprotect(pages, size, PROT_READ | PROT_WRITE);
    memset(pages, 0x41, size);
    *buffer = pages + size - (bytes + 7) / 8 * 8;
    buffers[*buffer] = bytes;
    control().allocations++;
    control().allocated += bytes;
    return OK;
}

int cuMemFree_v2(char *buffer) {
    NEEDS_CONTEXT;
    if (!buffers.count(buffer)) return INVALID_VALUE;
    size_t bytes = buffers[buffer], size = pages_for(bytes);
    munmap(buffer + (bytes + 7) / 8 * 8 - size - PAGE, size + 2 * PAGE);
    buffers.erase(buffer);
    control().allocations--;
    control().allocated -= bytes;
    return OK;
}

int cuMemsetD8_v2(char *to, unsigned char value, size_t bytes) {
    NEEDS_CONTEXT;
    return is_inside_a_buffer(to, bytes) ? (memset(to, value, bytes), OK) : INVALID_VALUE;
}

int cuMemcpyHtoD_v2(char *to, const void *from, size_t bytes) {
    NEEDS_CONTEXT;
    control().uploaded += bytes;
    return is_inside_a_buffer(to, bytes) ? (memcpy(to, from, bytes), OK) : INVALID_VALUE;
}

int cuMemcpyDtoH_v2(double *to, char *from, size_t bytes) {
    NEEDS_CONTEXT;
    if (!is_inside_a_buffer(from, bytes)) return INVALID_VALUE;
    control().downloaded += bytes;
    memcpy(to, from, bytes);
    if (control().spoil) to[bytes / sizeof(double) / 2] += 0.001;
    return OK;
}

int cuLaunchKernel(Kernel *kernel, unsigned blocks, unsigned, unsigned, unsigned threads, unsigned, unsigned, unsigned, void *, void **arguments, void **) {
    NEEDS_CONTEXT;
    if (blocks == 0 || threads == 0 || threads > 1024) return INVALID_VALUE;
    if (counts_down(control().failing_launch)) return LAUNCH_FAILED;
    int64_t count = (int64_t)blocks * threads;
    control().most_threads = max(control().most_threads, count);
    blockDim.x = threads;
    // Every other launch runs backwards, so that a kernel which relies on the order of its threads is found out.
    bool backwards = control().launches++ % 2;
    for (int64_t i = 0; i < count; i++) {
        unsigned thread = backwards ? count - 1 - i : i;
        blockIdx.x = thread / threads;
        threadIdx.x = thread % threads;
        (*kernel)(arguments);
    }
    return OK;
}
}
