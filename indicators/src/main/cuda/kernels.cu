// The GPU engine's kernels. make-ptx compiles them; the tests also compile this same source for the host.
//
// They repeat the streams' arithmetic operation for operation, in doubles and without fused multiply-adds, so that their
// values are the same to the bit. No kernel uses shared memory, barriers or warp calls, so the host can run them as loops.
//
// Layout. What a group of cells shares lies bar after bar, and kernels that fill it have a thread for each bar. What each
// cell has for itself lies in "planes", cell after cell within each bar, and kernels that fill those have a thread for
// each cell of each bar. In both, neighbouring threads write neighbouring memory. A recurrence has one thread for each
// group or cell, because any other order of operations would change its last bit.
//
// Two kinds of access are not coalesced. A recurrence with a thread for each group, as in bulls_averages and fvg_gaps,
// writes rows that lie a whole series apart; that is done once for a group, however many cells it has. And a cell reads its
// group's rows and window tables at a place set by its own group and window, so neighbouring threads read the same address
// where they share those, and scattered ones where they do not. What this costs on a card has not been measured.
#include "common.cuh"
#include "extremes.cuh"

#include "bulls_v_bears.cuh"
#include "cumulative.cuh"
#include "daily_factor.cuh"
#include "fvg.cuh"
#include "range_index.cuh"
#include "stochastic_distance.cuh"

#include "scores.cuh"
#include "timeline.cuh"
