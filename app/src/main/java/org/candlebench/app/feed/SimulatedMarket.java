package org.candlebench.app.feed;

import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.candlebench.app.market.Moment;
import org.candlebench.app.market.Traits;
import org.candlebench.indicators.candles.Bar;
import org.candlebench.indicators.candles.Candles;

/**
 * A seeded market. Its volatility wanders and now and then leaps, its trend changes from spell to spell, it gaps after a
 * break, and its volume follows its movement. It uses only arithmetic that Java defines to the bit, so a seed gives the
 * same market everywhere.
 */
public final class SimulatedMarket implements TickSource {
    private static final int TICKS = 40;
    private static final double MOOD_MEMORY = 0.97;
    private static final double MOOD_NOISE = 0.075;
    private static final double SHOCK_CHANCE = 0.003;
    private static final double JUMP_CHANCE = 0.004;
    private static final double TREND_CHANGE_CHANCE = 1 / 60.0;
    private static final double TREND_STRENGTH = 0.07;
    /** The mean of the factors by which moods and jumps raise the volatility. */
    private static final double MEAN_AGITATION = 1.2;
    /** A slight pull towards the first price keeps millions of bars within a believable range. */
    private static final double PULL = 1e-5;

    private final MarketProfile profile;
    private final Random random;
    private final double anchor;
    private Moment previous;
    private Moment upcoming;
    /** The price, or its logarithm if it cannot cross zero. */
    private double level;

    private double mood;
    private double trend;
    private double activity = 1;
    private int ticks;
    private Bar forming = new Bar(0, 0, 0, 0, 0);

    SimulatedMarket(MarketProfile profile, Moment last, double price, long seed) {
        this.profile = profile;
        random = new Random(seed);
        level = profile.crossesZero() ? price : StrictMath.log(price);
        anchor = level;
        previous = last;
        upcoming = profile.hours().after(last);
    }

    /** Carries on from the last bar, with the volatility, volume, price step and trading hours of the latest bars. */
    public static SimulatedMarket continuing(Candles candles, Traits traits, long seed) {
        MarketProfile profile = MarketProfile.of(candles, traits);
        double price = IntStream.iterate(candles.size() - 1, bar -> bar >= 0, bar -> bar - 1)
                .mapToDouble(bar -> candles.close()[bar])
                .filter(close -> Double.isFinite(close) && (close > 0 || profile.crossesZero()))
                .findFirst()
                .orElse(1);
        return new SimulatedMarket(profile, Moment.of(candles, candles.size() - 1), price, seed);
    }

    @Override
    public Optional<Moment> upcoming() {
        return Optional.of(upcoming);
    }

    @Override
    public Bar tick() {
        if (ticks == 0) {
            openBar();
        }
        double size = random.nextGaussian()
                * (random.nextDouble() < JUMP_CHANCE ? 6 : 1)
                * StrictMath.exp(mood)
                / MEAN_AGITATION;
        level += profile.volatility() * (size / Math.sqrt(TICKS) + trend / TICKS)
                + (profile.drift() + PULL * (anchor - level)) / TICKS;
        double price = price();
        double volume = activity * profile.volume() / TICKS * Math.abs(size) / MarketProfile.MEAN_SIZE;
        forming = forming.followedBy(new Bar(price, price, price, price, volume));
        double wholeVolume =
                profile.volume() > 100 ? Math.rint(forming.volume()) : Math.rint(forming.volume() * 1e4) / 1e4;
        if (++ticks == TICKS) {
            ticks = 0;
            previous = upcoming;
            upcoming = profile.hours().after(upcoming);
        }
        return profile.traits().line()
                ? new Bar(price, price, price, price, wholeVolume)
                : new Bar(forming.open(), forming.high(), forming.low(), price, wholeVolume);
    }

    @Override
    public int ticksPerBar() {
        return TICKS;
    }

    @Override
    public boolean isSimulated() {
        return true;
    }

    private void openBar() {
        mood = MOOD_MEMORY * mood + MOOD_NOISE * random.nextGaussian() + (random.nextDouble() < SHOCK_CHANCE ? 0.8 : 0);
        trend = random.nextDouble() < TREND_CHANGE_CHANCE ? TREND_STRENGTH * random.nextGaussian() : trend;
        activity = StrictMath.exp(0.2 * random.nextGaussian());
        if (profile.hours().breaksBetween(previous.time(), upcoming.time())) {
            level += profile.gap() * StrictMath.exp(mood) / MEAN_AGITATION * random.nextGaussian();
        }
        double open = price();
        forming = new Bar(open, open, open, open, Double.NaN);
    }

    private double price() {
        double step = profile.traits().priceStep();
        double steps =
                profile.crossesZero() ? Math.rint(level / step) : Math.max(1, Math.rint(StrictMath.exp(level) / step));
        double scale = StrictMath.pow(10, profile.traits().decimals());
        return Math.rint(steps * step * scale) / scale + 0.0;
    }
}
