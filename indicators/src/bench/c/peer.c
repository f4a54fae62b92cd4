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

static void gapo(int cell, double **scratch) {
    int length = GAPO_LEAST + cell;
    double *row = answer + (size_t)cell * bars, log_length = log(length);
    call(ti_min, low, length, scratch[0]);
    call(ti_max, high, length, scratch[1]);
    for (int t = 0; t < length - 1; t++) row[t] = NAN;
    for (int t = length - 1; t < bars; t++) row[t] = log(scratch[1][t - length + 1] - scratch[0][t - length + 1]) / log_length;
}

static void *drain(void *unused) {
    double *scratch[8];
    for (int i = 0; i < 8; i++) scratch[i] = column();
    for (int cell; (cell = atomic_fetch_add(&next_cell, 1)) < cells;) (cells == GAPO_ROWS ? gapo : bulls_v_bears)(cell, scratch);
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
    scores = strstr(work, "ACCOUNT") ? 16 : 8;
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
