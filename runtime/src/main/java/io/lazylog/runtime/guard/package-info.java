/**
 * Decides, each time a guarded statement runs, whether it could log. It may use {@code backend} and
 * what that uses, {@code link} and {@code savings}.
 */
package io.lazylog.runtime.guard;
