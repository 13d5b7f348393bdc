/**
 * Runs a logger's method on the live logger, with the message left open and nothing written, to
 * show that a call would do nothing. It is used while the program runs, for facades and providers
 * that no library declares. May use {@code classfile} and the run time.
 */
package io.lazylog.weaver.proof;
