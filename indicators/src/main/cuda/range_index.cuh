// One table of lows and one of highs serve every length.
KERNEL(range_seed, CANDLES, TABLES, int from, int length) {
    THREAD(i, WIDTH);
    int t = from - halo + i;
    double low = t < 0 ? NONE : LOW(t), high = t < 0 ? NONE : HIGH(t);
    SEED(0, i, low, high);
}

// Settings: the length, and its logarithm.
KERNEL(range_values, CHUNK, double *planes, TABLES, const int *runs) {
    THREAD_PER_CELL_AND_BAR;
    double range = HIGHEST(0, SETTING(1)) - LOWEST(0, SETTING(1));
    planes[at] = runs[t] >= SETTING(1) && range > 0 ? log(range) / SETTING(2) : NONE;
}
