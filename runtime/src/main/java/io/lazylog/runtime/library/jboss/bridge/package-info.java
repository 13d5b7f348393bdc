/**
 * Code that is compiled against JBoss Logging, and defined in a loader beneath the application's
 * copy. It may use that library, {@code backend} and what that uses.
 */
package io.lazylog.runtime.library.jboss.bridge;
