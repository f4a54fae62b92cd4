package org.candlebench.indicators.internal.broker;

/** Orders of which a fill cancels or reduces the others. */
public record Group(String name, Effect effect) {

    public static final Group NONE = new Group("", Effect.NONE);

    /** What a fill does to the others. */
    public enum Effect {
        NONE,
        CANCEL,
        REDUCE
    }
}
