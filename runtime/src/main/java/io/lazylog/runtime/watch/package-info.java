/**
 * Lets a call site treat a level as a constant, by being told of every write that could change it.
 * It may use {@code backend} and what that uses.
 */
package io.lazylog.runtime.watch;
