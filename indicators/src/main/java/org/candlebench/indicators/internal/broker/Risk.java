package org.candlebench.indicators.internal.broker;

/** The limits that a strategy sets itself. */
public final class Risk {

    private int allowedSide;
    private double mostUnits = Double.POSITIVE_INFINITY;
    private double mostFillsADay = Double.POSITIVE_INFINITY;
    private long day;
    private int fills;

    /** 0 allows both. An entry on the other side only closes the position. */
    public void allowEntries(int side) {
        allowedSide = side;
    }

    public void limitPosition(double units) {
        mostUnits = Double.isNaN(units) ? Double.POSITIVE_INFINITY : units;
    }

    /** The fill that reaches the limit closes the position, and ends the day's trading. */
    public void limitFills(double count) {
        mostFillsADay = Double.isNaN(count) ? Double.POSITIVE_INFINITY : count;
    }

    /** How much of an entry may be added to what is held on its side. */
    double allowed(int side, double quantity, double held) {
        return side == -allowedSide ? 0 : Math.min(quantity, mostUnits - held);
    }

    boolean limitsDays() {
        return mostFillsADay < Double.POSITIVE_INFINITY;
    }

    void countFill(long date) {
        if (limitsDays()) {
            fills = date == day ? fills + 1 : 1;
            day = date;
        }
    }

    boolean isHalted(long date) {
        return fills >= mostFillsADay && date == day;
    }

    Risk copy() {
        Risk copy = new Risk();
        copy.allowedSide = allowedSide;
        copy.mostUnits = mostUnits;
        copy.mostFillsADay = mostFillsADay;
        copy.day = day;
        copy.fills = fills;
        return copy;
    }
}
