/**
 * Does for classes that were woven ahead of time what the agent does as it starts, and decides
 * which of their links are used. It may use every package of this module but its root.
 */
package io.lazylog.runtime.woven;
