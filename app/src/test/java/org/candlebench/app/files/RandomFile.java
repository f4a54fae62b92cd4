package org.candlebench.app.files;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.candlebench.app.output.Csv;

/** Random candles, written in a random mix of the forms that must open. */
final class RandomFile {
    private static final List<String> HEADERS = List.of(
            "Date,Open,High,Low,Close,Volume",
            "<DATE>,<OPEN>,<HIGH>,<LOW>,<CLOSE>,<VOL>",
            "t,o,h,l,c,v",
            "Datum,Eröffnung,Hoch,Tief,Schluss,Volumen",
            "Fecha,Apertura,Máximo,Mínimo,Cierre,Volumen",
            "Data,Abertura,Máxima,Mínima,Fechamento,Volume",
            "Date,Ouverture,Haut,Bas,Clôture,Volume",
            "Data,Apertura,Massimo,Minimo,Chiusura,Volumi",
            "Tarih,Açılış,Yüksek,Düşük,Kapanış,Hacim",
            "Data,Otwarcie,Najwyższy,Najniższy,Zamknięcie,Wolumen",
            "Дата,Открытие,Максимум,Минимум,Закрытие,Объём",
            "日期,开盘价,最高价,最低价,收盘价,成交量",
            "日付,始値,高値,安値,終値,出来高");
    private static final List<String> DATES = List.of(
            "yyyy-MM-dd",
            "yyyyMMdd",
            "yyMMdd",
            "yyyy.MM.dd",
            "dd.MM.yyyy",
            "M/d/yyyy",
            "d/M/yyyy",
            "d-MMM-yy",
            "MMM d, yyyy",
            "s",
            "ms",
            "us",
            "ns",
            "serial");
    private static final List<String> CLOCKS =
            List.of(" HH:mm", " HH:mm:ss", "'T'HH:mm:ss'Z'", " h:mm a", " HHmmss", " HH:mm:ss.SSS");
    private static final List<String> ENCODINGS = List.of(
            "UTF-8",
            "UTF-16",
            "UTF-16LE",
            "UTF-16BE",
            "windows-1250",
            "windows-1251",
            "windows-1252",
            "windows-1254",
            "GBK",
            "windows-31j");

    final List<String> expected = new ArrayList<>();
    final StringJoiner form = new StringJoiner(", ");
    final byte[] bytes;

    private final Random random;
    private final boolean json;
    private final String separator;
    private final String date;
    private final String clock;
    private final boolean comma;
    private final String grouping;

    RandomFile(long seed) throws IOException {
        random = new Random(new SplittableRandom(seed).nextLong());
        json = pick(false, false, false, false, true);
        separator = pick(",", ";", "\t", "|", "   ", ", ");
        date = pick(DATES);
        clock = random.nextBoolean() ? "" : pick(CLOCKS);
        comma = !json && pick(false, false, true);
        grouping = pick("", "", comma ? "." : ",", "'", "\u00a0");
        List<List<String>> rows = rows();
        switch (pick("rising", "falling", "shuffled")) {
            case "falling" -> Collections.reverse(rows);
            case "shuffled" -> Collections.shuffle(rows, random);
            default -> {}
        }
        boolean named = pick(true, true, false);
        List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3, 4, 5));
        Collections.shuffle(order.subList(named ? 0 : 1, named ? 6 : 5), random);
        form.add("order " + order);
        List<String> names = List.of(pick(HEADERS).split(","));
        String text = json ? json(rows, order, named ? names : null) : delimited(rows, order, named ? names : null);
        Charset charset = pick(ENCODINGS.stream()
                .map(Charset::forName)
                .filter(each -> each.newEncoder().canEncode(text)
                        && (each.name().startsWith("UTF")
                                || !text.contains("\u00a0")
                                || each.name().equals("windows-1252")))
                .toList());
        byte[] plain = text.getBytes(charset);
        bytes = switch (pick("plain", "plain", "gzip", "zip")) {
            case "gzip" -> ReadingTests.gzip(plain);
            case "zip" -> ReadingTests.zip(Map.of("data.txt", plain));
            default -> plain;
        };
    }

    private List<List<String>> rows() {
        List<List<String>> rows = new ArrayList<>();
        // Long enough to run into a second month, so that the column can show its order.
        LocalDateTime time = LocalDate.of(1975 + random.nextInt(45), 1 + random.nextInt(12), 1)
                .atStartOfDay();
        int scale = pick(2, 2, 5, 8);
        long price = scale == 8 ? 5000 : 400_000;
        for (int bar = 0; bar < (clock.isEmpty() ? 50 : 160); bar++) {
            long open = price + random.nextInt(3) - 1;
            price = open + random.nextInt(101) - 50;
            long[] units = {
                open,
                Math.max(open, price) + 1 + random.nextInt(20),
                Math.min(open, price) - 1 - random.nextInt(20),
                price
            };
            List<BigDecimal> values = Stream.concat(
                            LongStream.of(units).mapToObj(each -> BigDecimal.valueOf(each, scale)),
                            Stream.of(BigDecimal.valueOf(50_000 + random.nextInt(9_000_000))))
                    .toList();
            expected.add(time.format(DateTimeFormatter.ISO_LOCAL_DATE_TIME) + "Z,"
                    + values.stream()
                            .map(value -> value.stripTrailingZeros().toPlainString())
                            .collect(Collectors.joining(",")));
            rows.add(Stream.concat(Stream.of(time(time)), values.stream().map(this::number))
                    .toList());
            time = clock.isEmpty() ? time.plusDays(time.getDayOfWeek() == DayOfWeek.FRIDAY ? 3 : 1) : time.plusHours(6);
        }
        return rows;
    }

    private String time(LocalDateTime time) {
        long seconds = time.toEpochSecond(ZoneOffset.UTC);
        return switch (date) {
            case "s" -> "" + seconds;
            case "ms" -> seconds + "000";
            case "us" -> seconds + "000000";
            case "ns" -> seconds + "000000000";
            case "serial" -> Csv.number(25_569 + seconds / 86_400.0).replace('.', comma ? ',' : '.');
            default -> time.format(DateTimeFormatter.ofPattern(date + clock, Locale.ENGLISH));
        };
    }

    private String number(BigDecimal value) {
        String[] parts = value.toPlainString().split("\\.");
        return parts[0].replaceAll("(?<=\\d)(?=(\\d{3})+$)", grouping)
                + (parts.length == 1 ? "" : (comma ? "," : ".") + parts[1]);
    }

    private String delimited(List<List<String>> rows, List<Integer> order, List<String> names) {
        boolean quoted = pick(false, false, true);
        boolean indexed = names != null && !separator.isBlank() && pick(false, false, true);
        Function<List<String>, String> line = cells -> order.stream()
                .map(cells::get)
                .map(cell ->
                        quoted || (!separator.isBlank() && cell.contains(separator.strip())) ? '"' + cell + '"' : cell)
                .collect(Collectors.joining(separator));
        List<String> lines = new ArrayList<>(pick(
                List.<String>of(),
                List.of("Made-up prices", ""),
                List.of("https://example.invalid/prices"),
                List.of("# a comment")));
        if (names != null) {
            lines.add((indexed ? separator : "") + line.apply(names));
        }
        for (int i = 0; i < rows.size(); i++) {
            lines.add((indexed ? i + separator : "") + line.apply(rows.get(i)));
        }
        lines.addAll(pick(List.<String>of(), List.of(""), List.of("", "Downloaded from nowhere")));
        return String.join(pick("\n", "\r\n", "\r"), lines);
    }

    private String json(List<List<String>> rows, List<Integer> order, List<String> names) {
        boolean strings = random.nextBoolean();
        Function<String, String> value =
                cell -> strings || !cell.matches("-?(0|[1-9]\\d*)(\\.\\d+)?") ? '"' + cell + '"' : cell;
        String array = rows.stream()
                .map(row -> order.stream()
                        .map(i -> (names == null ? "" : '"' + names.get(i) + "\":") + value.apply(row.get(i)))
                        .collect(Collectors.joining(",", names == null ? "[" : "{", names == null ? "]" : "}")))
                .collect(Collectors.joining(",\n", "[", "]"));
        return pick("%s", "{\"ok\":true,\"errors\":[],\"result\":{\"list\":%s}}")
                .formatted(array);
    }

    @SafeVarargs
    private <T> T pick(T... options) {
        return pick(List.of(options));
    }

    private <T> T pick(List<T> options) {
        T picked = options.get(random.nextInt(options.size()));
        form.add(String.valueOf(picked));
        return picked;
    }
}
