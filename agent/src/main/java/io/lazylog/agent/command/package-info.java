/**
 * The command line, and the commands that attach to a running JVM. It runs in the user's terminal
 * and never in the program. May use {@code scan}, {@code mailbox} and the weaver's options.
 */
package io.lazylog.agent.command;
