/**
 * Code that is compiled against the JDK's logging, and defined in a loader beneath the
 * application's copy. It may use that library, {@code backend} and what that uses.
 */
package io.lazylog.runtime.library.jul.bridge;
