/** What is compiled against Reactor, and loaded beside the program's copy of it. */
package io.lazylog.runtime.flow.later.bridge;
