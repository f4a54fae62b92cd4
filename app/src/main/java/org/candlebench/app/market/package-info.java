/** What can be told about a market from its bars: their length, their price step, and when they trade. */
@NullMarked
package org.candlebench.app.market;

import org.jspecify.annotations.NullMarked;
