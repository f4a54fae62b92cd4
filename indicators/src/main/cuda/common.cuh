#ifndef KERNEL
#define KERNEL(name, ...) extern "C" __global__ void name(__VA_ARGS__)
#endif

#define INF __builtin_huge_val()
#define NONE __builtin_nan("")

// The five columns, one after the other.
#define CANDLES const double *candles, int bars
#define OPEN(t) candles[(t)]
#define HIGH(t) candles[(long long)bars + (t)]
#define LOW(t) candles[2LL * bars + (t)]
#define CLOSE(t) candles[3LL * bars + (t)]
#define VOLUME(t) candles[4LL * bars + (t)]

// So many cells over the bars from `from`. `settings` has a row for each parameter, and the cell's group in row 0.
#define CHUNK const double *settings, int cells, int from, int length
#define SETTING(row) settings[(row) * cells + cell]

// Where results go: a plane for each bit of `wanted`, and a byte of signals for each cell and bar unless that is null.
#define SINK double *planes, int wanted, unsigned char *signals
#define PUT(output, value) put(planes, wanted, (long long)cells * length, at, output, value)

// Ends the spare threads of the last block, and gives the others their place.
#define THREAD(at, count) \
    const int at = blockIdx.x * blockDim.x + threadIdx.x; \
    if (at >= (count)) return

#define THREAD_PER_CELL_AND_BAR \
    THREAD(at, cells * length); \
    const int cell = at % cells, t = from + at / cells

enum { ABOVE = 1, BELOW = 2, POSITIVE = 4, NEGATIVE = 8 };

__device__ inline bool is_finite(double x) { return fabs(x) < INF; }

__device__ inline bool is_none(double x) { return x != x; }

// As Java's Math.max and Math.min: fmax would drop a NaN, and need not tell -0 from 0.
__device__ inline double greater(double a, double b) { return is_none(a) || a > b || (a == b && !signbit(a)) ? a : b; }

__device__ inline double lesser(double a, double b) { return -greater(-a, -b); }

__device__ inline void put(double *planes, int wanted, long long size, int at, int output, double value) {
    if (wanted >> output & 1) planes[__popc(wanted & ((1 << output) - 1)) * size + at] = value;
}

__device__ inline unsigned char signal_bits(double line, double upper, double lower) {
    return (line > upper ? ABOVE : 0) | (line < lower ? BELOW : 0) | (line > 0 ? POSITIVE : 0) | (line < 0 ? NEGATIVE : 0);
}

// The twin of ExactSum.java.
struct ExactSum {
    double high, low;

    __device__ void add(double value) {
        double sum = high + value, added = sum - high;
        low += (high - (sum - added)) + (value - added);
        high = sum;
    }

    __device__ void add_product(double a, double b) {
        double product = a * b;
        add(product);
        low += fma(a, b, -product);
    }

    __device__ void tidy() {
        double rest = low;
        low = 0;
        add(rest);
    }

    __device__ double less(ExactSum earlier) const {
        double rough = high - earlier.high, taken = high - rough;
        return rough + (((high - (rough + taken)) + (taken - earlier.high)) + (low - earlier.low));
    }
};
