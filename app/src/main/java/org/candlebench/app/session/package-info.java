/**
 * One file's bars and studies as they move through time. A {@link org.candlebench.app.session.Session} does the work on
 * background threads and hands out immutable snapshots.
 */
@NullMarked
package org.candlebench.app.session;

import org.jspecify.annotations.NullMarked;
