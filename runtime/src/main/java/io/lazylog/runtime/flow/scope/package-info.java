/**
 * Debug on failure. A call that is a <em>scope</em> holds the events that the real level drops, and
 * writes them if it fails.
 */
package io.lazylog.runtime.flow.scope;
