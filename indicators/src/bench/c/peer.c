/* The C side of the benchmark: Tulip Indicators, composed as a C programmer would, one combination at a time.
 * Usage: peer WORK CANDLES ANSWER THREADS. CANDLES holds five columns of doubles. Prints the median seconds. */
#include <math.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "indicators.h"

enum { GRID = 100, GAPO_LEAST = 5, GAPO_ROWS = 248, MOST_ROUNDS = 9 };

static const char *work;
static int bars, cells, scores;
static double *open_, *high, *low, *close_, *volume, *moves, *answer;
static atomic_int next_cell;

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + time.tv_nsec * 1e-9;
}

static double *column(void) { return calloc(bars, sizeof(double)); }

static void call(ti_indicator_function function, const double *input, double option, double *output) {
    function(bars, &input, &option, &output);
}

/* Tulip leaves out the partly filled windows, so those are filled in here. */
static void extremes(const double *values, int window, double *lowest, double *highest) {
    for (int t = 0; t < window - 1; t++) {
        lowest[t] = t && lowest[t - 1] < values[t] ? lowest[t - 1] : values[t];
        highest[t] = t && highest[t - 1] > values[t] ? highest[t - 1] : values[t];
    }
    call(ti_min, values, window, lowest + window - 1);
    call(ti_max, values, window, highest + window - 1);
}

static void score(const double *value, double threshold, double *out) {
    int ends[] = {bars - bars * 30 / 100, bars};
    int position = 0, before = 0, t = 2;
    for (int part = 0; part < 2; part++) {
        double sum = 0, squares = 0;
        int trades = 0, held = 0, count = part ? bars - ends[0] : ends[0];
        for (; t < ends[part]; t++) {
            double x = value[t - 2];
            position = x > threshold ? 1 : x < -threshold ? -1 : before * x > 0 ? before : 0;
            double gain = position * moves[t] - 0.0005 * abs(position - before);
            sum += gain;
            squares += gain * gain;
            trades += position && position != before;
            held += position != 0;
            before = position;
        }
        double deviation = sqrt((squares - sum * sum / count) / (count - 1));
        out[4 * part] = sum;
        out[4 * part + 1] = sum / count / deviation * sqrt(365.25);
        out[4 * part + 2] = trades;
        out[4 * part + 3] = (double)held / count;
    }
}

/* The account, for prices above 0. Its four scores for each part follow the eight above. */
static void keep_account(const double *value, double threshold, double *out) {
    int ends[] = {bars - bars * 30 / 100, bars};
    int side = 0, t = 1;
    double cash = 10000, equity = cash, units = 0, entry = 0, entry_fee = 0;
    for (int part = 0; part < 2; part++) {
        double before = equity, peak = equity, drawdown = 0, won = 0, lost = 0;
        int closed = 0, wins = 0;
        for (; t < ends[part]; t++) {
            double x = value[t - 1];
            int wanted = x > threshold ? 1 : x < -threshold ? -1 : side * x > 0 ? side : 0;
            if (wanted != side) {
                if (side) {
                    double change = units * (open_[t] - entry) - 0.0005 * fabs(units) * open_[t], profit = change - entry_fee;
                    cash += change;
                    closed++;
                    wins += profit > 0;
                    if (profit > 0) won += profit; else lost -= profit;
                }
                side = wanted;
                entry = open_[t];
                units = side * cash / entry;
                entry_fee = side ? 0.0005 * cash : 0;
                cash -= entry_fee;
            }
            equity = cash + units * (close_[t] - entry);
            if (equity > peak) peak = equity;
            if (1 - equity / peak > drawdown) drawdown = 1 - equity / peak;
        }
        out[4 * part] = equity / before - 1;
        out[4 * part + 1] = drawdown;
        out[4 * part + 2] = (double)wins / closed;
        out[4 * part + 3] = lost > 0 ? won / lost : NAN;
    }
}

static void bulls_v_bears(int cell, double **scratch) {
    int by_window = strstr(work, "WINDOW") != NULL;
    int window = by_window ? 20 + 4 * (cell % GRID) : 120;
    double *ma = scratch[0], *bull = scratch[1], *bear = scratch[2], *value = scratch[3];
    double *bull_min = scratch[4], *bull_max = scratch[5], *bear_min = scratch[6], *bear_max = scratch[7];
    call(ti_ema, close_, 5 + cell / GRID, ma);
    for (int t = 0; t < bars; t++) {
        bull[t] = high[t] - ma[t];
        bear[t] = ma[t] - low[t];
    }
    extremes(bull, window, bull_min, bull_max);
    extremes(bear, window, bear_min, bear_max);
    for (int t = 0; t < bars; t++) {
        value[t] = ((bull[t] - bull_min[t]) / (bull_max[t] - bull_min[t]) - 0.5) * 100
                 - ((bear[t] - bear_min[t]) / (bear_max[t] - bear_min[t]) - 0.5) * 100;
    }
    double threshold = by_window ? 80 : cell % GRID;
    score(value, threshold, answer + cell * scores);
    if (scores > 8) keep_account(value, threshold, answer + cell * scores + 8);
}

/* One unit of a Pine strategy, as its broker fills it. Prices are above 0, and the tick is a cent. */
struct part { double gain, squares, before, peak, kept, won, lost; int trades, held, closed, wins; };
struct trader { double cash, entry, equity; int side; };

static inline void leave(struct trader *trader, struct part *part, double price) {
    double change = trader->side * (price - trader->entry) - 0.0005 * price, profit = change - 0.0005 * trader->entry;
    trader->cash += change;
    trader->side = 0;
    part->closed++;
    part->wins += profit > 0;
    if (profit > 0) part->won += profit; else part->lost -= profit;
}

static inline void enter(struct trader *trader, struct part *part, int side, double price) {
    if (trader->side) leave(trader, part, price);
    trader->side = side;
    trader->entry = price;
    trader->cash -= 0.0005 * price;
    part->trades++;
}

static inline void mark(struct trader *trader, struct part *part, int t) {
    double equity = trader->cash + trader->side * (close_[t] - trader->entry), gain = (equity - trader->equity) / trader->equity;
    trader->equity = equity;
    part->gain += gain;
    part->squares += gain * gain;
    part->held += trader->side != 0;
    if (equity > part->peak) part->peak = equity;
    else if (equity < part->kept * part->peak) part->kept = equity / part->peak;
}

static void report(const struct part *part, double equity, int count, double *out) {
    double deviation = sqrt((part->squares - part->gain * part->gain / count) / (count - 1));
    double values[] = {part->gain, part->gain / count / deviation * sqrt(365.25), part->trades, (double)part->held / count};
    double account[] = {equity / part->before - 1, 1 - part->kept, (double)part->wins / part->closed, part->lost > 0 ? part->won / part->lost : NAN};
    memcpy(out, values, sizeof values);
    memcpy(out + 8, account, sizeof account);
}

static void average(int length, double *out) {
    for (int t = 0; t < length - 1; t++) out[t] = NAN;
    call(ti_sma, close_, length, out + length - 1);
}

static void cross(int cell, double **scratch) {
    double *fast = scratch[0], *slow = scratch[1], before = NAN, upper = 0, lower = 0;
    average(5 + cell / GRID, fast);
    average(20 + 3 * (cell % GRID), slow);
    struct trader trader = {1e6, 0, 1e6, 0};
    int ends[] = {bars - bars * 30 / 100, bars}, wanted = 0, t = 0;
    for (int p = 0; p < 2; p++) {
        struct part part = {.before = trader.equity, .peak = trader.equity, .kept = 1};
        for (; t < ends[p]; t++) {
            if (wanted) {
                enter(&trader, &part, wanted, open_[t]);
                upper = open_[t] + (wanted > 0 ? 20 : 10);
                lower = open_[t] - (wanted > 0 ? 10 : 20);
            }
            int up = high[t] >= upper - 1e-8, down = low[t] <= lower + 1e-8;
            if (trader.side && (up || down)) {
                int gap = open_[t] >= upper || open_[t] <= lower, high_first = high[t] - open_[t] < open_[t] - low[t] - 1e-8;
                leave(&trader, &part, gap ? open_[t] : up && (!down || high_first) ? upper : lower);
            }
            mark(&trader, &part, t);
            double lead = fast[t] - slow[t];
            wanted = lead > 0 && before <= 0 && trader.side <= 0 ? 1 : lead < 0 && before >= 0 && trader.side >= 0 ? -1 : 0;
            before = lead;
        }
        report(&part, trader.equity, p ? bars - ends[0] : ends[0], answer + cell * scores + 4 * p);
    }
}

static void ratchet(int cell, double **scratch) {
    double *mean = scratch[0], *span = scratch[1], *from_13 = span + 13, period = 14;
    double factor = (100 + 5 * (cell % GRID)) / 100.0, before = NAN, stop = 0;
    const double *inputs[] = {high, low, close_};
    average(5 + cell / GRID, mean);
    ti_atr(bars, inputs, &period, &from_13);
    struct trader trader = {1e6, 0, 1e6, 0};
    int ends[] = {bars - bars * 30 / 100, bars}, wanted = 0, t = 0;
    for (int p = 0; p < 2; p++) {
        struct part part = {.before = trader.equity, .peak = trader.equity, .kept = 1};
        for (; t < ends[p]; t++) {
            if (wanted) enter(&trader, &part, 1, open_[t]);
            if (trader.side && low[t] <= stop + 1e-8) {
                double level = floor(stop * 100 + 1e-6) / 100;
                leave(&trader, &part, open_[t] < level ? open_[t] : level);
            }
            mark(&trader, &part, t);
            double lead = close_[t] - mean[t], next = close_[t] - factor * span[t];
            wanted = !trader.side && lead > 0 && before <= 0 && t >= 13;
            if (wanted || next > stop) stop = next;
            before = lead;
        }
        report(&part, trader.equity, p ? bars - ends[0] : ends[0], answer + cell * scores + 4 * p);
    }
}

static void gapo(int cell, double **scratch) {
    int length = GAPO_LEAST + cell;
    double *row = answer + (size_t)cell * bars, log_length = log(length);
    call(ti_min, low, length, scratch[0]);
    call(ti_max, high, length, scratch[1]);
    for (int t = 0; t < length - 1; t++) row[t] = NAN;
    for (int t = length - 1; t < bars; t++) row[t] = log(scratch[1][t - length + 1] - scratch[0][t - length + 1]) / log_length;
}

static void *drain(void *unused) {
    void (*run)(int, double **) = cells == GAPO_ROWS ? gapo : strstr(work, "CROSS") ? cross : strstr(work, "RATCHET") ? ratchet : bulls_v_bears;
    double *scratch[8];
    for (int i = 0; i < 8; i++) scratch[i] = column();
    for (int cell; (cell = atomic_fetch_add(&next_cell, 1)) < cells;) run(cell, scratch);
    for (int i = 0; i < 8; i++) free(scratch[i]);
    return unused;
}

static double time_once(int threads) {
    double start = now();
    if (cells == 1) {
        int repeats = 200000000 / bars;
        const double *inputs[] = {high, low, close_, volume};
        for (int i = 0; i < repeats; i++) ti_ad(bars, inputs, NULL, &answer);
        return (now() - start) / repeats;
    }
    pthread_t ids[threads];
    next_cell = 0;
    for (int i = 0; i < threads; i++) pthread_create(ids + i, NULL, drain, NULL);
    for (int i = 0; i < threads; i++) pthread_join(ids[i], NULL);
    return now() - start;
}

static int ascending(const void *a, const void *b) { return (*(double *)a > *(double *)b) - (*(double *)a < *(double *)b); }

int main(int count, char **arguments) {
    FILE *in = count == 5 ? fopen(arguments[2], "rb") : NULL;
    if (!in) return 2;
    work = arguments[1];
    fseek(in, 0, SEEK_END);
    bars = ftell(in) / (5 * sizeof(double));
    rewind(in);
    double **columns[] = {&open_, &high, &low, &close_, &volume};
    for (int i = 0; i < 5; i++) {
        if (fread(*columns[i] = column(), sizeof(double), bars, in) != (size_t)bars) return 1;
    }
    moves = column();
    for (int t = 1; t < bars; t++) moves[t] = (open_[t] - open_[t - 1]) / fabs(open_[t - 1]);
    cells = !strncmp(work, "AD", 2) ? 1 : !strncmp(work, "GAPO", 4) ? GAPO_ROWS : GRID * GRID;
    scores = strstr(work, "ACCOUNT") || strstr(work, "SCRIPT") ? 16 : 8;
    size_t size = (size_t)cells * (cells == GRID * GRID ? scores : bars);
    answer = calloc(size, sizeof(double));

    int rounds = cells == GRID * GRID ? 3 : MOST_ROUNDS;
    double seconds[MOST_ROUNDS];
    for (int i = 0; i < rounds; i++) seconds[i] = time_once(atoi(arguments[4]));
    qsort(seconds, rounds, sizeof(double), ascending);
    printf("%.9g\n", seconds[rounds / 2]);
    FILE *out = fopen(arguments[3], "wb");
    return !out || fwrite(answer, sizeof(double), size, out) != size || fclose(out);
}
