package org.candlebench.indicators;

import java.util.Optional;
import org.candlebench.indicators.candles.Field;

/** The smallest indicator: a description and a stream. The architecture guide points to this file. */
public final class Momentum extends Indicator<Outputs> {
    private static final Description.Builder ABOUT = Description.of("momentum", "Momentum", Field.CLOSE);

    public static final Parameter<Double> BAND = ABOUT.decimal("band", 1)
            .atLeast(0)
            .usually(0, 5, 0.25)
            .explained("Band", "The change that counts as a signal.");
    public static final Output CHANGE =
            ABOUT.output("change", "Change", Plot.inPane(Plot.Shape.HISTOGRAM, Plot.Tone.ACCENT));

    private static final Description DESCRIPTION = ABOUT.summarised("The close less the close before it.");

    private Momentum(Settings settings) {
        super(settings, Momentum::new, outputs -> outputs);
    }

    public static Momentum defaults() {
        return new Momentum(DESCRIPTION.defaults());
    }

    @Override
    public Formula formula() {
        return new Formula() {
            private double last = Double.NaN;

            @Override
            public void step(Reading bar, boolean commit) {
                bar.set(CHANGE, bar.close() - last);
                last = commit ? bar.close() : last;
            }
        };
    }

    @Override
    public Optional<Direction> direction() {
        return Optional.of(Direction.between(bar -> bar.get(CHANGE), get(BAND), -get(BAND)));
    }
}
