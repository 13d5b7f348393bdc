/**
 * Looks into an object, without calling the application's code, for what printing it would load or
 * reveal. It may use {@code access} and {@code support}.
 */
package io.lazylog.runtime.render.inspect;
