package org.candlebench.indicators.internal.pine.builtin;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.candlebench.indicators.internal.pine.program.Routine;

/**
 * Makes a static method, or a state's {@code next}, a built-in. It reads {@code "float ta.sma(source, length): A hint."}, or
 * without brackets for a variable.
 *
 * <p>The result is a type, or: {@code number}, an int if all arguments are; {@code same}, the arguments' type; {@code item} and
 * {@code array}, as the first argument has them. A parameter takes what its Java type suggests, unless it names a type or
 * {@code any}. One that starts with an underscore is optional, and is not passed on. No script can spell a name with a '#'.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@interface Row {
    /** Several give the method several names or forms. */
    String[] value();

    Routine.Effect effect() default Routine.Effect.NONE;
}
