package org.candlebench.indicators.internal.pine.emit;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.candlebench.indicators.internal.pine.builtin.Library;
import org.candlebench.indicators.internal.pine.program.Evaluator;
import org.candlebench.indicators.internal.pine.program.Ir;
import org.candlebench.indicators.internal.pine.runtime.Chart;
import org.candlebench.indicators.internal.pine.runtime.Machine;
import org.candlebench.indicators.internal.pine.runtime.Request;
import org.candlebench.indicators.internal.pine.syntax.Place;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.MethodTooLargeException;

/** A program as a JVM class. Each has a loader of its own, so that the class goes when nothing uses it any more. */
public final class Compiled {
    static final String CLASS_NAME = "org.candlebench.generated.Script";

    private final Constructor<? extends Machine> constructor;
    private final List<Map.Entry<Field, Layout.Start>> starts;
    private final List<Place> places;
    private final boolean requests;

    /** What a machine's fields start from. */
    public record Setup(Evaluator inputs, Function<Ir.Request, Request> requests) {}

    private Compiled(Ir program) throws ReflectiveOperationException {
        Layout layout = new Layout(program);
        Class<? extends Machine> type =
                new Loader().define(new ClassEmitter(layout).emit(program)).asSubclass(Machine.class);
        constructor = type.getConstructor();
        places = layout.places();
        requests = layout.hasRequests();
        starts = new ArrayList<>();
        for (Field field : type.getDeclaredFields()) {
            field.setAccessible(true);
            starts.add(Map.entry(field, layout.start(field.getName())));
        }
    }

    public static Compiled of(Ir program) {
        try {
            return new Compiled(program);
        } catch (ClassTooLargeException | MethodTooLargeException large) {
            throw Place.START.problem(
                    "With its functions written out at each call, the script is too large; call them less often.");
        } catch (ReflectiveOperationException impossible) {
            throw new LinkageError(CLASS_NAME, impossible);
        }
    }

    /** A machine before its first bar. */
    public Machine start(Chart chart, int slots, Setup setup) {
        try {
            Machine machine = constructor.newInstance();
            machine.start(chart, slots, requests);
            for (Map.Entry<Field, Layout.Start> start : starts) {
                start.getKey().set(machine, start.getValue().value(setup));
            }
            return machine;
        } catch (ReflectiveOperationException impossible) {
            throw new LinkageError(CLASS_NAME, impossible);
        }
    }

    /**
     * Where in its script a running machine threw something. The generated code's line numbers stand for places, so that
     * keeping track costs nothing until then.
     */
    public static Optional<Place> placeOf(Throwable thrown, List<Compiled> candidates) {
        return Stream.of(thrown.getStackTrace())
                .filter(frame -> frame.getClassName().equals(CLASS_NAME) && frame.getLineNumber() > 0)
                .findFirst()
                .flatMap(frame -> candidates.stream()
                        .filter(each -> each.constructor
                                .getDeclaringClass()
                                .getClassLoader()
                                .getName()
                                .equals(frame.getClassLoaderName()))
                        .map(each -> each.places.get(frame.getLineNumber() - 1))
                        .findFirst());
    }

    private static final class Loader extends ClassLoader {
        private static final AtomicLong MADE = new AtomicLong();

        Loader() {
            super("script-" + MADE.incrementAndGet(), Machine.class.getClassLoader());
            // On the module path the packages that generated code calls are not exported to anyone else.
            Stream.of(Machine.class, Library.class)
                    .forEach(type -> type.getModule().addExports(type.getPackageName(), getUnnamedModule()));
        }

        Class<?> define(byte[] bytes) {
            return defineClass(CLASS_NAME, bytes, 0, bytes.length);
        }
    }
}
