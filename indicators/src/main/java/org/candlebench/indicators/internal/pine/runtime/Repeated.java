package org.candlebench.indicators.internal.pine.runtime;

/** The state of a call in a loop. Each turn starts from where the last bar left it, so it moves once a bar. */
public final class Repeated extends State {
    private State before;
    private State now;
    private int lastBar = -1;

    public Repeated(State first) {
        before = first;
        now = first;
    }

    public State forTurn(Machine machine) {
        machine.spend(32);
        if (machine.index != lastBar) {
            lastBar = machine.index;
            before = now;
        }
        now = new Copier().copy(before);
        return now;
    }
}
