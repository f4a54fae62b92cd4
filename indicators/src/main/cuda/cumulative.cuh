// The two running totals, which may be added in any order: each step doubles how many terms every bar has summed.
// `runs` counts the valid bars in a row that end at each bar.

// The term is the mean of the columns in `fields`, a bit for each; or with none, the money flow.
KERNEL(total_terms, CANDLES, int from, int length, int fields, const int *runs, const double *carried, double *sums) {
    THREAD(i, length);
    int t = from + i;
    double term = 0;
    if (runs[t] > 0 && fields == 0) {
        term = HIGH(t) == LOW(t) ? 0 : ((CLOSE(t) - LOW(t)) - (HIGH(t) - CLOSE(t))) / (HIGH(t) - LOW(t)) * VOLUME(t);
    } else if (runs[t] > 0) {
        for (int field = 0; field < 5; field++) {
            if (fields >> field & 1) term += candles[(long long)field * bars + t];
        }
        term /= __popc(fields);
    }
    sums[i] = i == 0 && (fields == 0 || runs[t] > 1) ? *carried + term : term;
}

KERNEL(total_step, int from, int length, int restarts, int back, const int *runs, const double *sums, double *wider) {
    THREAD(i, length);
    wider[i] = i >= back && (!restarts || runs[from + i] > back) ? sums[i - back] + sums[i] : sums[i];
}

KERNEL(total_values, int cells, int from, int length, double *planes, const int *runs, const double *sums, double *carried) {
    THREAD(at, cells * length);
    planes[at] = runs[from + at / cells] > 0 ? sums[at / cells] : NONE;
    if (at == cells * length - 1) *carried = sums[length - 1];
}
