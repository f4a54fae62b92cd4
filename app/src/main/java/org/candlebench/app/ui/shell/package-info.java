/** The window around the charts: tabs, menus, toolbar, messages, saving and exporting. */
@NullMarked
package org.candlebench.app.ui.shell;

import org.jspecify.annotations.NullMarked;
