/**
 * The command line, and the {@code scan} command with its reports. It may use the weaver and
 * picocli, and runs none of the code that it reads.
 */
package io.lazylog.agent.scan;
