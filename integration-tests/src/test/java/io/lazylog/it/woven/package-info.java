/** The {@code weave} command, and the programs that it writes. */
package io.lazylog.it.woven;
