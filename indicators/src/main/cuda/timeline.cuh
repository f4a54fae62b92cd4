// Adds a chunk's finite values to the pixels that it touches, `pixels` of them from `first`.
KERNEL(timeline_add, int cells, int from, int length, const double *plane, const int *edges, int first, int pixels, double *sums, int *counts) {
    THREAD(at, cells * pixels);
    int cell = at % cells, pixel = first + at / cells;
    long long own = (long long)pixel * cells + cell;
    double sum = sums[own];
    int count = counts[own];
    for (int t = max(from, edges[pixel]); t < min(from + length, edges[pixel + 1]); t++) {
        double value = plane[(t - from) * cells + cell];
        if (is_finite(value)) {
            sum += value;
            count++;
        }
    }
    sums[own] = sum;
    counts[own] = count;
}

KERNEL(timeline_means, int size, double *sums, const int *counts) {
    THREAD(at, size);
    sums[at] /= counts[at];
}
