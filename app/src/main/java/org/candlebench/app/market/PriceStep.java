package org.candlebench.app.market;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.IntStream;
import org.candlebench.indicators.candles.Candles;

/**
 * A price step as a fee. Fees are charged as a share of the value traded, so steps are converted once, at the last close.
 *
 * @param price the last close that is not 0, without its sign
 */
public record PriceStep(double size, double price) {
    private static final MathContext DIGITS = new MathContext(4);

    public static PriceStep of(Candles candles) {
        double[] close = candles.close();
        return new PriceStep(
                candles.instrument().tick(),
                IntStream.rangeClosed(1, close.length)
                        .mapToDouble(back -> Math.abs(close[close.length - back]))
                        .filter(price -> price > 0 && Double.isFinite(price))
                        .findFirst()
                        .orElse(1));
    }

    public double basisPoints(double steps) {
        return rounded(steps * 10_000 * size / price);
    }

    public double steps(double basisPoints) {
        return rounded(basisPoints / 10_000 * price / size);
    }

    private static double rounded(double value) {
        return Double.isFinite(value) ? new BigDecimal(value).round(DIGITS).doubleValue() : value;
    }
}
