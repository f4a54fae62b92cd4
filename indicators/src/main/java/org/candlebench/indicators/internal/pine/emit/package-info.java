/** From a program to a JVM class. Only this package names ASM. Not part of the public interface. */
@NullMarked
package org.candlebench.indicators.internal.pine.emit;

import org.jspecify.annotations.NullMarked;
