/**
 * The entry through which rewritten classes reach guards and flow events. It may use every package
 * of this module, and none of them uses it.
 */
package io.lazylog.runtime;
