package org.candlebench.indicators;

/** One of the series that an indicator gives. */
public final class Output {
    private final int index;
    private final String name;
    private final String label;
    private final Plot plot;

    Output(int index, String name, String label, Plot plot) {
        this.index = index;
        this.name = name;
        this.label = label;
        this.plot = plot;
    }

    /** The place among {@link Description#series}. */
    public int index() {
        return index;
    }

    /** The name in files, such as {@code bull_average}. */
    public String name() {
        return name;
    }

    /** The name for people. */
    public String label() {
        return label;
    }

    public Plot plot() {
        return plot;
    }

    @Override
    public String toString() {
        return name;
    }
}
