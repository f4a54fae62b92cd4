/**
 * Reads candle files: bytes, then rows, then a layout found from a sample of them, then bars and notices. Each step decides
 * one thing from evidence in the file. {@link org.candlebench.app.files.CandleReader} runs them in order.
 */
@NullMarked
package org.candlebench.app.files;

import org.jspecify.annotations.NullMarked;
