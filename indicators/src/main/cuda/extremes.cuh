// Tables of the lowest value in windows of 1, 2, 4, ... bars; any window is two of them that overlap. A highest value is
// kept as the lowest of the negated series. A table covers the chunk and the `halo` of bars before it.
#define TABLES double *tables, int levels, int halo
#define WIDTH (halo + length)
#define TABLE(series, level) (tables + ((long long)(series) * levels + (level)) * WIDTH)

// Fills the tables of a series and of its negation, which follows it.
#define SEED(series, i, for_lowest, for_highest) \
    TABLE(series, 0)[i] = is_finite(for_lowest) ? (for_lowest) : INF; \
    TABLE((series) + 1, 0)[i] = is_finite(for_highest) ? -(for_highest) : INF

#define LOWEST(series, window) lowest(TABLE(series, 0), WIDTH, halo + t - from, min((int)(window), halo + 1))
#define HIGHEST(series, window) -LOWEST((series) + 1, window)

__device__ inline double lowest(const double *table, int width, int i, int window) {
    int level = 31 - __clz(window);
    const double *row = table + (long long)level * width;
    double now = row[i], earlier = row[i - (window - (1 << level))];
    return earlier < now ? earlier : now;
}

KERNEL(widen, TABLES, int length, int series, int level) {
    THREAD(at, series * WIDTH);
    int i = at % WIDTH, back = 1 << (level - 1);
    const double *narrower = TABLE(at / WIDTH, level - 1);
    TABLE(at / WIDTH, level)[i] = i >= back && narrower[i - back] < narrower[i] ? narrower[i - back] : narrower[i];
}
