namespace daily {
enum { VALUE, EMA, SIGNAL };

// All zeros is the state before the first bar.
struct State {
    double factor, ema;
    bool started;
};
}  // namespace daily

// All cells share the factor and the average, which `series` holds one after the other.
KERNEL(daily_series, CANDLES, int from, int length, daily::State *states, double *series) {
    THREAD(only, 1);
    daily::State state = states[only];
    for (int t = from; t < from + length; t++) {
        double open = OPEN(t), high = HIGH(t), low = LOW(t), close = CLOSE(t);
        bool valid = is_finite(open) && is_finite(high) && is_finite(low) && is_finite(close);
        series[t] = valid ? state.factor : NONE;
        if (valid) {
            state.ema = state.started && !is_none(state.ema) ? state.ema + 2 / 15.0 * (close - state.ema) : close;
            state.factor = high == low ? 0 : fabs(open - close) / (high - low);
            state.started = true;
        }
        series[(long long)bars + t] = valid ? state.ema : NONE;
    }
    states[only] = state;
}

// Settings: threshold_level.
KERNEL(daily_values, CANDLES, CHUNK, SINK, const double *series) {
    THREAD_PER_CELL_AND_BAR;
    double value = series[t], ema = series[(long long)bars + t], lead = CLOSE(t) - ema;
    double signal = (lead > 0 ? 1 : lead < 0 ? -1 : lead) * (value > SETTING(1) ? 2 : 1);
    PUT(daily::VALUE, value);
    PUT(daily::EMA, ema);
    PUT(daily::SIGNAL, signal);
    if (signals) signals[at] = signal_bits(signal, 1.5, -1.5);
}
