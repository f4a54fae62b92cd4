package org.candlebench.indicators.internal.scoring;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The reference: it scores one cell, a bar at a time. */
public final class BarScorer {
    private final ScoringPlan plan;
    private final Totals[] blocks;
    private final @Nullable Ledger ledger;
    private int decision;
    private int block;
    private int held;

    public BarScorer(ScoringPlan plan, Ledger.Journal journal) {
        this.plan = plan;
        blocks = plan.emptyTotals();
        ledger = plan.keepsAccount() ? new Ledger(plan, blocks, journal) : null;
    }

    /** Takes a position at the next bar's close. */
    public void take(int position) {
        int before = held;
        held = position;
        if (ledger != null) {
            ledger.hold(before, decision + 1);
        }
        if (decision < plan.firstDecision(plan.blocks())) {
            while (decision >= plan.firstDecision(block + 1)) {
                block++;
            }
            double gain = plan.gain(decision, held, before);
            Totals totals = blocks[block];
            totals.gain += gain;
            totals.squaredGain += gain * gain;
            totals.barsHeld += held != 0 ? 1 : 0;
            totals.trades += held != 0 && held != before ? 1 : 0;
        }
        decision++;
    }

    /** The account, as it stands at the close of the last decision. */
    public Ledger ledger() {
        return Objects.requireNonNull(ledger);
    }

    public Totals[] totals() {
        return blocks;
    }
}
