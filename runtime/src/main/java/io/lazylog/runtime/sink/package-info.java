/**
 * Finds the logger that gets the flow events of a class, without starting a library before the
 * program would. It may use {@code backend} and what that uses.
 */
package io.lazylog.runtime.sink;
