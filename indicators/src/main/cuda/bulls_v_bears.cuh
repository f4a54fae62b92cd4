// A group shares its period and kind of average. Its rows in `shared`: period, ma_type.
namespace bulls {
enum { VALUE, BULL, BEAR, MA, UPPER, LOWER, BULLISH, BEARISH, CROSS_UP, CROSS_DOWN };
enum { EMA, SMA, WMA };

// All zeros is the state before the first bar.
struct Average {
    ExactSum sum, weighted;
    int size, steps;

    // The twin of WindowAverage.java. The window is the last `size` closes, so it needs no buffer.
    __device__ double next(const double *close, int t, int period, bool weigh) {
        bool full = size == period;
        if (!full) size++;
        ExactSum before = sum;
        sum.add(close[t]);
        if (weigh) weighted.add_product(size, close[t]);
        if (full) sum.add(-close[t - period]);
        if (full && weigh) {
            weighted.add(-before.high);
            weighted.low -= before.low;
        }
        double mean = weigh ? (weighted.high + weighted.low) / (period * (period + 1.0) / 2) : (sum.high + sum.low) / period;
        if (++steps >= max(period, 1024)) recount(close + t + 1 - size, weigh);
        return size < period ? NONE : mean;
    }

    __device__ void recount(const double *window, bool weigh) {
        steps = 0;
        sum = weighted = ExactSum{0, 0};
        for (int i = 0; i < size; i++) {
            sum.add(window[i]);
            if (weigh) weighted.add_product(i + 1, window[i]);
        }
    }
};

struct Legs {
    double bull, bear;
};

__device__ inline Legs legs(double high, double low, double ma) {
    return is_finite(high) && is_finite(low) && is_finite(ma) ? Legs{high - ma, ma - low} : Legs{NONE, NONE};
}

__device__ inline double scaled(double value, double lowest, double highest) { return ((value - lowest) / (highest - lowest) - 0.5) * 100; }
}  // namespace bulls

KERNEL(bulls_averages, CANDLES, const double *shared, int groups, int from, int length, bulls::Average *states, double *averages) {
    THREAD(group, groups);
    int period = (int)shared[group], kind = (int)shared[groups + group];
    double *ma = averages + (long long)group * bars;
    double weight = 2 / (period + 1.0), last = from == 0 ? NONE : ma[from - 1];
    bulls::Average state = states[group];
    for (int t = from; t < from + length; t++) {
        double close = CLOSE(t);
        if (!is_finite(close)) {
            state = bulls::Average{};
            last = NONE;
        } else if (kind == bulls::EMA) {
            last = is_none(last) ? close : last + weight * (close - last);
        } else {
            last = state.next(&CLOSE(0), t, period, kind == bulls::WMA);
        }
        ma[t] = last;
    }
    states[group] = state;
}

// A group has four series: the two legs each way. In raw mode it has two: the value each way.
KERNEL(bulls_seed, CANDLES, TABLES, int groups, int from, int length, const double *averages, int raw) {
    THREAD(at, groups * WIDTH);
    int group = at / WIDTH, i = at % WIDTH, t = from - halo + i;
    bulls::Legs legs = t < 0 ? bulls::Legs{NONE, NONE} : bulls::legs(HIGH(t), LOW(t), averages[(long long)group * bars + t]);
    if (raw) {
        SEED(2 * group, i, legs.bull - legs.bear, legs.bull - legs.bear);
    } else {
        SEED(4 * group, i, legs.bull, legs.bull);
        SEED(4 * group + 2, i, legs.bear, legs.bear);
    }
}

// Settings: the window, then the threshold or the percentile. `values` is a spare plane for the zero crosses, or null.
KERNEL(bulls_values, CANDLES, CHUNK, SINK, TABLES, const double *averages, int raw, double *values) {
    using namespace bulls;
    THREAD_PER_CELL_AND_BAR;
    int group = (int)SETTING(0);
    double window = SETTING(1), level = SETTING(2), ma = averages[(long long)group * bars + t];
    Legs leg = legs(HIGH(t), LOW(t), ma);
    double value, upper, lower;
    if (raw) {
        value = leg.bull - leg.bear;
        double least = LOWEST(2 * group, window), range = HIGHEST(2 * group, window) - least;
        upper = least + range * (level / 100);
        lower = least + range * ((100 - level) / 100);
    } else {
        value = scaled(leg.bull, LOWEST(4 * group, window), HIGHEST(4 * group, window))
              - scaled(leg.bear, LOWEST(4 * group + 2, window), HIGHEST(4 * group + 2, window));
        upper = level;
        lower = 0 - level;
    }
    PUT(VALUE, value);
    PUT(BULL, leg.bull);
    PUT(BEAR, leg.bear);
    PUT(MA, ma);
    PUT(UPPER, upper);
    PUT(LOWER, lower);
    PUT(BULLISH, is_none(value) ? NONE : value > upper);
    PUT(BEARISH, is_none(value) ? NONE : value < lower);
    if (values) values[at] = value;
    if (signals) signals[at] = signal_bits(value, upper, lower);
}

KERNEL(bulls_crosses, int cells, int from, int length, double *planes, int wanted, const double *values, double *lasts) {
    THREAD(cell, cells);
    double last = from == 0 ? NONE : lasts[cell];
    for (int at = cell; at < cells * length; at += cells) {
        double value = values[at];
        PUT(bulls::CROSS_UP, is_none(value) ? NONE : value > 0 && last <= 0);
        PUT(bulls::CROSS_DOWN, is_none(value) ? NONE : value < 0 && last >= 0);
        if (!is_none(value)) last = value;
    }
    lasts[cell] = last;
}
