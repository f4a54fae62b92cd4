// A group shares its multiplier, and so its gaps. Each side of a group has a list of running totals, with an entry for
// each gap and an entry of zero after each break; and for each bar, its latest entry and the entry of the last break.
namespace fvg {
enum { BULL_AVERAGE, BEAR_AVERAGE, BULL_MID, BEAR_MID };

struct Marks {
    int latest, start;
};

// All zeros is the state before the first bar.
struct Finder {
    double range_sum, atr;
    Marks marks[2];
    int count;
};

__device__ inline double mean(const ExactSum *totals, const Marks *marks, int t, int lookback, bool counts_bars) {
    // Gaps are found two bars after their date, so those kept were found in the last lookback - 1 bars.
    int before = !counts_bars ? marks[t].latest - lookback : t + 1 >= lookback ? marks[t + 1 - lookback].latest : 0;
    before = max(before, marks[t].start);
    return totals[marks[t].latest].less(totals[before]) / (marks[t].latest - before);
}
}  // namespace fvg

#define SIDE(group, side) ((2LL * (group) + (side)) * (bars + 1))

KERNEL(fvg_gaps, CANDLES, const double *shared, int groups, int from, int length, fvg::Finder *states, ExactSum *totals, fvg::Marks *marks) {
    THREAD(group, groups);
    fvg::Finder state = states[group];
    for (int t = from; t < from + length; t++) {
        double high = HIGH(t), low = LOW(t), least = INF;
        bool valid = is_finite(OPEN(t)) && is_finite(high) && is_finite(low) && is_finite(CLOSE(t));
        if (valid) {
            int count = state.count = min(state.count + 1, 201);
            double range = high - low;
            double true_range = count == 1 ? range : greater(range, greater(fabs(high - CLOSE(t - 1)), fabs(low - CLOSE(t - 1))));
            state.range_sum += range;
            state.atr = count < 200 ? state.atr + true_range : count == 200 ? (state.atr + true_range) / 200 : (state.atr * 199 + true_range) / 200;
            least = count < 200 ? state.range_sum / count : state.atr * shared[group];
        } else {
            state.range_sum = state.atr = state.count = 0;
        }
#pragma unroll
        for (int side = 0; side < 2; side++) {
            ExactSum *list = totals + SIDE(group, side);
            fvg::Marks &mark = state.marks[side];
            if (t == 0) list[0] = ExactSum{0, 0};
            if (!valid) {
                mark.start = ++mark.latest;
                list[mark.latest] = ExactSum{0, 0};
            } else if (state.count >= 3) {
                double sign = side == 0 ? 1 : -1, level = side == 0 ? HIGH(t - 2) : LOW(t - 2), size = sign * ((side == 0 ? low : high) - level);
                if (size > least && size > 0 && sign * (CLOSE(t - 1) - level) > 0) {
                    ExactSum total = list[mark.latest];
                    total.add(level);
                    total.tidy();
                    list[++mark.latest] = total;
                }
            }
            marks[SIDE(group, side) + t] = mark;
        }
    }
    states[group] = state;
}

// Settings: lookback, lookback_type.
KERNEL(fvg_values, CANDLES, CHUNK, SINK, const ExactSum *totals, const fvg::Marks *marks) {
    using namespace fvg;
    THREAD_PER_CELL_AND_BAR;
    int group = (int)SETTING(0), lookback = (int)SETTING(1);
    bool counts_bars = SETTING(2) == 0;
    double bull = mean(totals + SIDE(group, 0), marks + SIDE(group, 0), t, lookback, counts_bars);
    double bear = mean(totals + SIDE(group, 1), marks + SIDE(group, 1), t, lookback, counts_bars);
    double mid = (OPEN(t) + CLOSE(t)) / 2;
    PUT(BULL_AVERAGE, bull);
    PUT(BEAR_AVERAGE, bear);
    PUT(BULL_MID, greater(mid, bull));
    PUT(BEAR_MID, lesser(mid, bear));
    if (signals) signals[at] = signal_bits((CLOSE(t) > bull) - (CLOSE(t) < bear), 0.5, -0.5);
}
