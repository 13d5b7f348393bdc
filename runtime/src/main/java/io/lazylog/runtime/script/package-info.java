/**
 * Decides for a log statement in Groovy or Python, from the object that it is actually made on. It
 * reaches those languages by reflection only. May use {@code guard} and what that uses.
 */
package io.lazylog.runtime.script;
