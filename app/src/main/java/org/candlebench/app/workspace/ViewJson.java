package org.candlebench.app.workspace;

import java.time.Instant;
import java.time.ZoneId;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.candlebench.indicators.candles.Timeframe;

/** Views and panels in stored files. */
final class ViewJson {
    private ViewJson() {}

    static Json write(ViewState view) {
        ViewState.Place place = view.place();
        Json heights = new Json();
        new TreeMap<>(view.paneWeights()).forEach((pane, weight) -> heights.put(pane.toString(), weight));
        Json ranges = new Json();
        new TreeMap<>(view.paneRanges())
                .forEach((pane, range) -> ranges.put(
                        pane.toString(), new Json().put("low", range.low()).put("high", range.high())));
        return new Json()
                .put(
                        "timeframe",
                        view.timeframe() == null ? null : view.timeframe().toString())
                .put("zone", view.zone() == null ? null : view.zone().getId())
                .put("type", view.type())
                .put("logScale", view.logScale())
                .put("percentScale", view.percentScale())
                .put(
                        "rightTime",
                        place.rightTime() == null
                                ? null
                                : Instant.ofEpochMilli(place.rightTime()).toString())
                .put("margin", place.margin())
                .put("span", place.span())
                .put("width", place.width())
                .put("paneHeights", heights)
                .put("paneRanges", ranges);
    }

    static ViewState readView(Json json) {
        Json heights = json.object("paneHeights");
        Json ranges = json.object("paneRanges");
        return new ViewState(
                json.find("timeframe", String.class).map(Timeframe::parse).orElse(null),
                json.find("zone", String.class).map(ZoneId::of).orElse(null),
                json.constant("type", ChartType.class).orElse(null),
                json.flag("logScale"),
                json.flag("percentScale"),
                new ViewState.Place(
                        json.find("rightTime", String.class)
                                .map(time -> Instant.parse(time).toEpochMilli())
                                .orElse(null),
                        json.number("margin", 0),
                        json.number("span", 0),
                        json.number("width", 0)),
                heights.names().stream()
                        .filter(pane -> heights.number(pane) > 0)
                        .collect(Collectors.toUnmodifiableMap(
                                Long::valueOf, heights::number, (first, second) -> second)),
                ranges.names().stream()
                        .collect(Collectors.toUnmodifiableMap(
                                Long::valueOf,
                                pane -> new ViewState.ValueRange(
                                        ranges.object(pane).number("low"),
                                        ranges.object(pane).number("high")),
                                (first, second) -> second)));
    }

    static Json write(Panels panels) {
        return new Json()
                .put("studies", panels.studies())
                .put("watchlist", panels.watchlist())
                .put("sweep", panels.sweep())
                .put("dock", panels.dock())
                .put("dockOpen", panels.dockOpen());
    }

    static Panels readPanels(Json json, boolean studiesShown) {
        Panels usual = Panels.USUAL;
        return new Panels(
                studiesShown,
                json.number("studies", usual.studies()),
                json.number("watchlist", usual.watchlist()),
                json.number("sweep", usual.sweep()),
                json.number("dock", usual.dock()),
                json.flag("dockOpen"));
    }
}
