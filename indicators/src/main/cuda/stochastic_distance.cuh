// A group shares length1, and so its distances. `runs` counts the valid bars in a row that end at each bar.
KERNEL(distance_seed, CANDLES, TABLES, const double *shared, int groups, int from, int length) {
    THREAD(at, groups * WIDTH);
    int group = at / WIDTH, i = at % WIDTH, t = from - halo + i, lag = (int)shared[group];
    double distance = t < lag ? NONE : fabs(CLOSE(t) - CLOSE(t - lag));
    SEED(2 * group, i, distance, distance);
}

// Settings: lookback_length, length1, length2, ob_level, os_level.
KERNEL(distance_sizes, CANDLES, CHUNK, TABLES, const int *runs, double *sizes) {
    THREAD_PER_CELL_AND_BAR;
    int group = (int)SETTING(0), lag = (int)SETTING(2);
    if (runs[t] < SETTING(1) + lag) {
        sizes[at] = NONE;
        return;
    }
    double now = CLOSE(t), earlier = CLOSE(t - lag);
    double least = LOWEST(2 * group, SETTING(1)), range = HIGHEST(2 * group, SETTING(1)) - least;
    double sign = now > earlier + 1e-12 ? 1 : now + 1e-12 < earlier ? -1 : 0;
    sizes[at] = sign * (range > 1e-12 ? (fabs(now - earlier) - least) / range * 100 : 0);
}

KERNEL(distance_values, CHUNK, SINK, const double *sizes, double *lasts) {
    enum { OSCILLATOR, SIGNAL };
    THREAD(cell, cells);
    double weight = 2 / (SETTING(3) + 1.0), upper = SETTING(4), lower = SETTING(5), last = from == 0 ? NONE : lasts[cell];
    for (int at = cell; at < cells * length; at += cells) {
        double d = sizes[at], before = is_none(last) ? 0 : last;
        last = is_none(last) ? d : weight * d + (1 - weight) * last;
        bool up = d > last || (before < lower && lower < last), down = d < last || (before > upper && upper > last);
        PUT(OSCILLATOR, last);
        PUT(SIGNAL, is_none(last) ? NONE : up ? 1 : down ? -1 : 0);
        if (signals) signals[at] = signal_bits(last, upper, lower);
    }
    lasts[cell] = last;
}
