package org.candlebench.app.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class FormatsTest {

    @Test
    void numbersReadWellAtAnySize() {
        assertThat(List.of(
                        Formats.fixed(0.00001234, 8),
                        Formats.fixed(67211.9, 1),
                        Formats.fixed(-123456, 0),
                        Formats.fixed(-0.001, 2),
                        Formats.fixed(Double.NaN, 2)))
                .containsExactly("0.00001234", "67,211.9", "-123,456", "0.00", "–");
        assertThat(DoubleStream.of(0.00001234, 12.345, 4321, 65_590, -1.3e9).mapToObj(Formats::brief))
                .containsExactly("0.0000123", "12.35", "4,321", "65.59K", "-1.30B");
    }

    @Test
    void neighboursInANarrowRangeDiffer() {
        assertThat(List.of(Formats.within(1_645_728.78, 2000), Formats.within(1_645_918.16, 2000)))
                .containsExactly("1,645,729", "1,645,918");
        assertThat(Formats.within(1_661_984_046_592.0, 5e10)).isEqualTo("1.6620T");
        assertThat(List.of(
                        Formats.onScale(1_646_000, 500, 1.7e6),
                        Formats.onScale(2.5e9, 5e8, 3e9),
                        Formats.onScale(0.25, 0.25, 1)))
                .containsExactly("1,646,000", "2.5B", "0.25");
    }
}
