/** The commands that attach to a running JVM. They need signals and {@code /proc}, so Linux. */
package io.lazylog.it.live;
