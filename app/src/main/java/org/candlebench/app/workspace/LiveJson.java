package org.candlebench.app.workspace;

import java.time.Instant;
import java.time.OffsetDateTime;
import org.candlebench.app.market.Moment;
import org.jspecify.annotations.Nullable;

/** Following and alerts in stored files. */
final class LiveJson {
    private LiveJson() {}

    static @Nullable Json write(LiveState live) {
        return live.equals(LiveState.DEFAULT)
                ? null
                : new Json()
                        .put("following", live.following())
                        .put(
                                "alerts",
                                live.alerts().stream().map(LiveJson::write).toList())
                        .put(
                                "log",
                                live.log().stream()
                                        .map(entry -> new Json()
                                                .put("bar", entry.bar().toString())
                                                .put("symbol", entry.symbol())
                                                .put("text", entry.text()))
                                        .toList());
    }

    static LiveState read(Json json) {
        return new LiveState(
                json.flag("following"),
                json.objects("alerts").stream().map(LiveJson::readAlert).toList(),
                json.objects("log").stream().map(LiveJson::readEntry).toList());
    }

    private static Json write(Alert alert) {
        Alert.Trigger trigger = alert.trigger();
        Alert.Firing fired = alert.fired();
        return new Json()
                .put("id", alert.id())
                .put("symbol", alert.symbol())
                .put("kind", trigger.kind())
                .put("price", trigger.price())
                .put("study", trigger.study())
                .put("indicator", trigger.indicator())
                .put("name", trigger.name())
                .put("early", alert.manner().early())
                .put("repeats", alert.manner().repeats())
                .put("sound", alert.manner().sound())
                .put(
                        "fired",
                        fired == null
                                ? null
                                : new Json()
                                        .put(
                                                "bar",
                                                Instant.ofEpochMilli(fired.bar())
                                                        .toString())
                                        .put("turn", fired.turn()));
    }

    private static Alert readAlert(Json json) {
        Json fired = json.object("fired");
        return new Alert(
                (long) json.number("id"),
                json.text("symbol"),
                new Alert.Trigger(
                        json.constant("kind", Alert.Kind.class)
                                .orElseThrow(() -> new IllegalArgumentException("an alert has no kind")),
                        json.number("price"),
                        (long) json.number("study"),
                        json.text("indicator"),
                        json.text("name")),
                new Alert.Manner(json.flag("early"), json.flag("repeats"), json.flag("sound")),
                fired.names().isEmpty()
                        ? null
                        : new Alert.Firing(
                                Instant.parse(fired.text("bar")).toEpochMilli(), (int) fired.number("turn")));
    }

    private static LiveState.Entry readEntry(Json json) {
        OffsetDateTime bar = OffsetDateTime.parse(json.text("bar"));
        return new LiveState.Entry(
                new Moment(bar.toInstant().toEpochMilli(), bar.getOffset().getTotalSeconds()),
                json.text("symbol"),
                json.text("text"));
    }
}
