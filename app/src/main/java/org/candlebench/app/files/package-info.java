/**
 * Reads candle files: bytes to rows in {@code tables}, their meaning in {@code layout}, then {@code bars}. Each step decides
 * one thing from evidence in the file. {@link org.candlebench.app.files.CandleReader} runs them in order.
 */
@NullMarked
package org.candlebench.app.files;

import org.jspecify.annotations.NullMarked;
