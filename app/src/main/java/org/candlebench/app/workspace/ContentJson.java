package org.candlebench.app.workspace;

import java.time.Instant;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.candlebench.indicators.Description;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Output;
import org.candlebench.indicators.script.Script;

/** Studies and drawings in stored files. */
final class ContentJson {
    private ContentJson() {}

    static Json write(Indicator<?> indicator, Json into) {
        Json parameters = new Json();
        indicator
                .description()
                .parameters()
                .forEach(parameter -> parameters.put(parameter.name(), indicator.get(parameter)));
        return into.put("indicator", indicator.description().name())
                .put(
                        "script",
                        Indicators.ownScript(indicator).map(Script::source).orElse(null))
                .put("parameters", parameters);
    }

    static Indicator<?> readIndicator(Json json) {
        String name = json.text("indicator");
        Indicator<?> indicator = json.find("script", String.class)
                .<Indicator<?>>map(source -> Script.compile(name, source).indicator())
                .or(() -> Indicators.find(name))
                .orElseThrow(() -> new IllegalArgumentException("there is no indicator '" + name + "'"));
        Json parameters = json.object("parameters");
        for (String parameter : parameters.names()) {
            indicator = indicator.withText(
                    indicator.description().parameter(parameter),
                    parameters.find(parameter, Object.class).orElseThrow().toString());
        }
        indicator.checkSettings();
        return indicator;
    }

    static Json write(Content content, Json into) {
        return into.put(
                        "studies",
                        content.studies().stream().map(ContentJson::write).toList())
                .put(
                        "drawings",
                        content.drawings().stream().map(ContentJson::write).toList());
    }

    static Content read(Json json) {
        Content content = new Content(
                json.objects("studies").stream().map(ContentJson::readStudy).toList(),
                json.objects("drawings").stream().map(ContentJson::readDrawing).toList());
        long ids = Stream.concat(
                        content.studies().stream().map(Study::id),
                        content.drawings().stream().map(Drawing::id))
                .filter(id -> id > 0)
                .distinct()
                .count();
        if (ids < content.studies().size() + content.drawings().size()) {
            throw new IllegalArgumentException("each study and drawing of a tab needs its own id above 0");
        }
        return content;
    }

    private static Json write(Study study) {
        Json colours = new Json();
        study.indicator()
                .description()
                .outputs()
                .forEach(output -> colours.put(output.name(), study.colours().get(output)));
        return write(study.indicator(), new Json().put("id", study.id()))
                .put("hidden", !study.visible())
                .put("outputs", study.shownOutputs().stream().map(Output::name).toList())
                .put("colours", colours)
                .put("zones", study.zones());
    }

    private static Study readStudy(Json json) {
        Indicator<?> indicator = readIndicator(json);
        Description description = indicator.description();
        Json colours = json.object("colours");
        return new Study(
                (long) json.number("id"),
                indicator,
                !json.flag("hidden"),
                json.texts("outputs").stream().map(description::output).collect(Collectors.toUnmodifiableSet()),
                colours.names().stream()
                        .collect(Collectors.toUnmodifiableMap(
                                description::output, output -> colour(colours.text(output)))),
                json.flag("zones"));
    }

    private static Json write(Drawing drawing) {
        return new Json()
                .put("id", drawing.id())
                .put("kind", drawing.kind())
                .put("from", write(drawing.from()))
                .put("to", write(drawing.to()))
                .put("text", drawing.text().isEmpty() ? null : drawing.text())
                .put("symbol", drawing.symbol().isEmpty() ? null : drawing.symbol())
                .put("pane", drawing.pane() == 0 ? null : drawing.pane())
                .put("stop", drawing.stop() == 0 ? null : drawing.stop())
                .put("colour", drawing.style().colour())
                .put("width", drawing.style().width());
    }

    private static Drawing readDrawing(Json json) {
        return new Drawing(
                (long) json.number("id"),
                json.constant("kind", Drawing.Kind.class)
                        .orElseThrow(() -> new IllegalArgumentException("a drawing has no kind")),
                readAnchor(json.object("from")),
                readAnchor(json.object("to")),
                json.find("text", String.class).orElse(""),
                json.find("symbol", String.class).orElse(""),
                json.find("pane", Number.class).orElse(0).longValue(),
                json.number("stop", 0),
                new Drawing.Style(
                        json.find("colour", String.class)
                                .map(ContentJson::colour)
                                .orElse(null),
                        (int) Math.max(1, Math.min(Drawing.Style.WIDEST, json.number("width", 1)))));
    }

    private static String colour(String text) {
        if (!text.matches("#[0-9a-fA-F]{6}")) {
            throw new IllegalArgumentException("a colour is not written as #rrggbb");
        }
        return text;
    }

    private static Json write(Drawing.Anchor anchor) {
        return new Json()
                .put("time", Instant.ofEpochMilli(anchor.time()).toString())
                .put("price", anchor.price());
    }

    private static Drawing.Anchor readAnchor(Json json) {
        return new Drawing.Anchor(Instant.parse(json.text("time")).toEpochMilli(), json.number("price"));
    }
}
