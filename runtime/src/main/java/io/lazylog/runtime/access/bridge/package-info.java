/**
 * The class to which modules are opened, defined in a loader of its own. It may use {@code access}.
 */
package io.lazylog.runtime.access.bridge;
