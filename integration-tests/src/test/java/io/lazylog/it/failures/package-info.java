/** Debug on failure. */
package io.lazylog.it.failures;
