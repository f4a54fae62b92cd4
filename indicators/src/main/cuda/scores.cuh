// A position depends on the one before, yet a small grid must still fill the card. So the bars are cut into segments:
// each first works out how it would end from each of the three positions, which tells every segment how it really starts.
enum { SEGMENT = 128, TOTALS = 4 };

#define THREAD_PER_CELL_AND_SEGMENT \
    const int segments = (length + SEGMENT - 1) / SEGMENT; \
    THREAD(at, cells * segments); \
    const int cell = at % cells, first = at / cells * SEGMENT, end = min(length, first + SEGMENT)

__device__ inline int next_position(int bits, int position) {
    return bits & ABOVE ? 1 : bits & BELOW ? -1 : bits & (position > 0 ? POSITIVE : NEGATIVE) ? position : 0;
}

__device__ inline int taken(int position, int fade, int long_only) {
    int turned = fade ? -position : position;
    return long_only ? max(0, turned) : turned;
}

// Two bits for each start, from short to long, hold the end plus one.
KERNEL(score_endings, int cells, int length, const unsigned char *signals, signed char *links) {
    THREAD_PER_CELL_AND_SEGMENT;
    int from_short = -1, from_flat = 0, from_long = 1;
    for (int i = first; i < end; i++) {
        int bits = signals[i * cells + cell];
        from_short = next_position(bits, from_short);
        from_flat = next_position(bits, from_flat);
        from_long = next_position(bits, from_long);
    }
    links[at] = (from_short + 1) | (from_flat + 1) << 2 | (from_long + 1) << 4;
}

// Replaces each segment's endings by the position that it starts from.
KERNEL(score_starts, int cells, int length, signed char *links, int *positions) {
    THREAD(cell, cells);
    int position = positions[cell];
    for (int at = cell; at / cells * SEGMENT < length; at += cells) {
        int endings = links[at];
        links[at] = position;
        position = (endings >> 2 * (position + 1) & 3) - 1;
    }
    positions[cell] = position;
}

KERNEL(score_segments, int cells, int from, int length, const unsigned char *signals, const signed char *links,
       const double *moves, double fee, int fade, int long_only, double *partials) {
    THREAD_PER_CELL_AND_SEGMENT;
    int position = links[at], trades = 0, bars_held = 0;
    double sum = 0, squares = 0;
    for (int i = first; i < end; i++) {
        int before = taken(position, fade, long_only);
        position = next_position(signals[i * cells + cell], position);
        int held = taken(position, fade, long_only);
        // Most bars earn nothing, and doubles are slow on consumer cards.
        if (held != 0 || before != 0) {
            double gain = held * moves[from + i] - fee * abs(held - before);
            sum += gain;
            squares += gain * gain;
            trades += held != 0 && held != before;
            bars_held += held != 0;
        }
    }
    long long size = (long long)cells * segments;
    partials[at] = sum;
    partials[size + at] = squares;
    partials[2 * size + at] = trades;
    partials[3 * size + at] = bars_held;
}

// Adds in a fixed order, so that a sweep gives the same digits every time.
KERNEL(score_totals, int cells, int length, const double *partials, double *totals) {
    THREAD(at, TOTALS * cells);
    int segments = (length + SEGMENT - 1) / SEGMENT;
    const double *own = partials + (long long)(at / cells) * cells * segments + at % cells;
    double sum = 0;
    for (int segment = 0; segment < segments; segment++) sum += own[segment * cells];
    totals[at] += sum;
}
