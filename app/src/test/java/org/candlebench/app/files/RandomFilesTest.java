package org.candlebench.app.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.candlebench.app.files.options.ReadOptions;
import org.candlebench.app.files.report.CandleFileException;
import org.candlebench.indicators.candles.Candles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class RandomFilesTest extends ReadingTests {
    private static final int SEEDS = Integer.getInteger("seeds", 200);

    @Test
    void randomCandlesInRandomFormsReadBackTheSame() throws IOException {
        List<String> faults = new ArrayList<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomFile file = new RandomFile(seed);
            try {
                List<String> rows = rows(read(file.bytes, ReadOptions.AUTOMATIC));
                if (!rows.equals(file.expected)) {
                    faults.add("seed " + seed + " (" + file.form + "): " + rows.get(0) + " of " + rows.size() + " for "
                            + file.expected.get(0));
                }
            } catch (CandleFileException refused) {
                faults.add("seed " + seed + " (" + file.form + ") " + refused.getMessage());
            }
        }
        assertThat(faults).isEmpty();
    }

    @Test
    @Timeout(120)
    void aDamagedFileGivesCandlesOrAClearError() throws IOException {
        int opened = 0;
        int refused = 0;
        for (int seed = 0; seed < 2 * SEEDS; seed++) {
            try {
                Candles candles = read(
                                damaged(new RandomFile(seed).bytes, new Random(seed)),
                                ReadOptions.AUTOMATIC.withKeepGaps(seed % 3 == 0))
                        .candles();
                assertThat(IntStream.range(0, candles.size())
                                .mapToLong(candles::time)
                                .toArray())
                        .as("seed %d", seed)
                        .isNotEmpty()
                        .isSorted()
                        .doesNotHaveDuplicates();
                opened++;
            } catch (CandleFileException refusal) {
                assertThat(refusal.sentence("It"))
                        .as("seed %d", seed)
                        .hasLineCount(1)
                        .hasSizeLessThan(700)
                        .doesNotContain("Exception");
                refused++;
            } catch (RuntimeException crash) {
                throw new AssertionError("seed " + seed, crash);
            }
        }
        assertThat(List.of(opened, refused)).allMatch(count -> count > SEEDS / 5);
    }

    private static byte[] damaged(byte[] whole, Random random) {
        byte[] bytes = Arrays.copyOf(
                whole,
                random.nextInt(4) == 0 ? 1 + random.nextInt(random.nextBoolean() ? 200 : whole.length) : whole.length);
        byte[] nasty = "\",;\t\n\r-.:0e[{}] ".getBytes(StandardCharsets.US_ASCII);
        for (int edits = 1 << random.nextInt(7); edits > 0; edits--) {
            int at = random.nextInt(random.nextBoolean() ? bytes.length : Math.min(150, bytes.length));
            switch (random.nextInt(3)) {
                case 0 -> bytes[at] = (byte) random.nextInt();
                case 1 -> bytes[at] = nasty[random.nextInt(nasty.length)];
                default -> {
                    int from = random.nextInt(bytes.length);
                    System.arraycopy(
                            bytes, from, bytes, at, Math.min(random.nextInt(30), bytes.length - Math.max(from, at)));
                }
            }
        }
        return bytes;
    }
}
