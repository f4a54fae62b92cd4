package org.candlebench.app.files.cells;

/** A time that a file holds as such. One instance serves many cells. */
public final class StoredTime {
    /** A certain {@linkplain Stamps stamp}, or {@link Stamps#INVALID}. */
    public long stamp;
    /** Seconds ahead of UTC. */
    public int offset;
    /** Whether it is an instant, and not just what some clock showed. */
    public boolean zoned;
}
