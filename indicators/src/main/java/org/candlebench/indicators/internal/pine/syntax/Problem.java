package org.candlebench.indicators.internal.pine.syntax;

/** Why a script does not run, and where. */
public final class Problem extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Place place;

    Problem(Place place, String message) {
        super(message, null, false, false);
        this.place = place;
    }

    public Place place() {
        return place;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
